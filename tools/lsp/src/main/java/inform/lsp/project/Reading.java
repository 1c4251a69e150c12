package inform.lsp.project;

import inform.driver.Analysis;
import inform.lsp.text.Document;
import inform.lsp.text.Documents;
import inform.lsp.text.Span;
import inform.model.NameIndex;
import inform.model.Program;
import inform.model.Symbol;
import inform.options.Options;
import inform.source.Diagnostic;
import inform.source.Encoding;
import inform.source.Location;
import inform.source.Severity;
import inform.source.SourceFile;
import inform.source.SourceMap;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the front end made of a game, tied to the documents that it read. Any thread may use it. */
public final class Reading {
    private final Game game;
    private final Options given;
    private final Analysis analysis;
    private final Program program;
    private final List<Diagnostic> diagnostics;
    private final ProjectFiles files;
    private final boolean whole;
    private final Map<String, Document> byPath = new HashMap<>();
    private final Map<Document, List<SourceFile>> inclusions = new LinkedHashMap<>();
    private final NavigableMap<Integer, Integer> inactive = new TreeMap<>();
    private final Includes includes;

    Reading(
            Game game,
            Options given,
            Analysis analysis,
            List<Diagnostic> diagnostics,
            ProjectFiles files,
            boolean whole) {
        Program read = analysis.program();
        this.game = game;
        this.given = given;
        this.analysis = analysis;
        this.program = read != null ? read : new Program(0);
        this.diagnostics = List.copyOf(diagnostics);
        this.files = files;
        this.whole = whole;
        files.documentsRead().forEach((path, document) -> byPath.put(path.toString(), document));
        analysis.sources().files().forEach(this::addInclusion);
        names().inactive().stream()
                .sorted(Comparator.comparingInt(NameIndex.Span::start))
                .forEach(this::addInactive);
        this.includes = new Includes(inclusions, analysis.options(), files);
    }

    private void addInclusion(SourceFile file) {
        Document document = documentOf(file);
        if (document != null && file.isProgram()) {
            inclusions.computeIfAbsent(document, first -> new ArrayList<>()).add(file);
            if (analysis.options().encoding() != Encoding.DETECT) {
                document.source().setEncoding(analysis.options().encoding());
            }
        }
    }

    /** A replaced routine may hold conditionals, so one span can lie within another. */
    private void addInactive(NameIndex.Span span) {
        Map.Entry<Integer, Integer> last = inactive.lastEntry();
        inactive.merge(
                last != null && span.start() <= last.getValue() ? last.getKey() : span.start(), span.end(), Math::max);
    }

    public Game game() {
        return game;
    }

    /** Empty if the main file or the options could not be read. */
    public Program program() {
        return program;
    }

    public NameIndex names() {
        return program.outline().names();
    }

    public @Nullable Target target() {
        return analysis.target();
    }

    /** With those of the main file's header. */
    public Options options() {
        return analysis.options();
    }

    Options givenOptions() {
        return given;
    }

    ProjectFiles files() {
        return files;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(each -> each.problem().severity() != Severity.WARNING);
    }

    /** Whether the parser got to the end of the source, which some errors prevent. */
    public boolean isWhole() {
        return whole;
    }

    boolean isCurrent(Documents documents) {
        return files.documentsRead().entrySet().stream()
                .allMatch(entry -> documents.find(entry.getKey()) == entry.getValue());
    }

    public Includes includes() {
        return includes;
    }

    public @Nullable Document documentOf(SourceFile file) {
        return file.isVeneer() ? null : byPath.get(file.path());
    }

    public @Nullable Document mainDocument() {
        return byPath.get(game.main().toString());
    }

    public @Nullable Symbol symbol(String name) {
        return program.symbols().find(name);
    }

    /** The empty span at one of the compiler's positions; null if that is in no document. */
    public @Nullable Span placeOf(int position) {
        if (position == SourceMap.NOWHERE) {
            return null;
        }
        Location location = analysis.sources().locate(position);
        Document document = documentOf(location.file());
        return document == null ? null : document.span(location.offset(), location.offset());
    }

    /** The compiler's position for an offset, in the first inclusion of its document. */
    public int positionOf(Document document, int offset) {
        List<SourceFile> copies = inclusions.get(document);
        return copies == null ? SourceMap.NOWHERE : copies.get(0).base() + offset;
    }

    /** The name that the compiler met at this offset, if any. */
    public NameIndex.@Nullable Use useAt(Document document, int offset) {
        for (SourceFile copy : inclusions.getOrDefault(document, List.of())) {
            NameIndex.Use use = names().useAt(copy.base() + offset);
            if (use != null) {
                return use;
            }
        }
        return null;
    }

    /** Whether the compiler is sure to have met any name at this offset. */
    public boolean hasParsed(Document document, int offset) {
        return whole && !Inventory.hasExtension(document.path(), "i6t") && !isInactive(document, offset);
    }

    public boolean isInactive(Document document, int offset) {
        List<SourceFile> copies = inclusions.get(document);
        if (copies == null) {
            return whole;
        }
        for (SourceFile copy : copies) {
            Map.Entry<Integer, Integer> before = inactive.floorEntry(copy.base() + offset);
            if (before == null || copy.base() + offset >= before.getValue()) {
                return false;
            }
        }
        return true;
    }

    public boolean isInSystemFile(int position) {
        return analysis.sources().fileAt(position).isSystem();
    }
}
