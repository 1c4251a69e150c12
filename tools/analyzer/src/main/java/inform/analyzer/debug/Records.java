package inform.analyzer.debug;

import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.CodeMap;
import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Machine;
import inform.analyzer.model.Place;
import inform.analyzer.model.Section;
import inform.analyzer.model.Symbol;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers a debug file's records, which may come in any order, into a {@link DebugFile}. */
final class Records {
    /** Inform 6.41 gives this suffix even to a routine that is the only one of its name. */
    private static final String REPLACED = " (replaced)";

    private static final int Z_WORD_MASK = 0xFFFF;
    private static final int GLULX_FILE_LENGTH = 12;

    private final Path path;
    private final List<Element> named = new ArrayList<>();
    private final List<Element> grammarLines = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private final SourceFiles sources;
    private final SequencePoints points;
    private final ExactLinks exact = new ExactLinks();
    private String creator = "";
    private String creatorVersion = "";
    private byte[] prefix = {};

    Records(Path path) {
        this.path = path;
        this.sources = new SourceFiles(path);
        this.points = new SequencePoints(sources);
    }

    void add(Element element) {
        switch (element.name()) {
            case "version" -> checkVersion(element);
            case "content-creator" -> creator = element.text();
            case "content-creator-version" -> creatorVersion = element.text();
            case "story-file-prefix" -> prefix = decodePrefix(element);
            case "story-file-section" -> addSection(element);
            case "table-entry" -> {
                if (element.text("type").equals("grammar line")) {
                    grammarLines.add(element);
                }
            }
            case "source" -> sources.add(element);
            case "i6-system-files" -> sources.markSystemFiles(element);
            case ExactLinks.REFERENCES, ExactLinks.OBJECTS, ExactLinks.BLOCKS, ExactLinks.CONTENTS ->
                exact.add(element);
            case "routine" -> {
                points.takeFrom(element);
                named.add(element);
            }
            default -> {
                if (Kind.ofElement(element.name()) != null) {
                    named.add(element);
                }
            }
        }
    }

    DebugFileReader.Contents contents() {
        Machine machine = Machine.of(prefix);
        if (machine == null) {
            throw new AnalysisException(path + ": "
                    + (prefix.length == 0
                            ? "there is no <story-file-prefix>. Did the compile fail?"
                            : "the <story-file-prefix> is not the start of a Z-code or Glulx story"));
        }
        Set<String> names =
                named.stream().map(record -> record.text("identifier")).collect(Collectors.toSet());
        List<Symbol> symbols = placeActions(
                named.stream().map(record -> symbol(record, machine, names)).toList());

        DebugFile debug = new DebugFile(
                path,
                sources.all(),
                (creator + " " + creatorVersion).strip(),
                prefix,
                machine,
                storedSections(machine),
                symbols,
                points.map(named, symbols));
        for (Element line : grammarLines) {
            int address = line.size("address");
            debug.code()
                    .grammarLines()
                    .add(new CodeMap.GrammarLine(address, line.size("end-address") - address, sources.place(line)));
        }
        return new DebugFileReader.Contents(debug, exact.link(named, symbols));
    }

    /** An action has no directive of its own, so it is put with its routine. */
    private static List<Symbol> placeActions(List<Symbol> symbols) {
        Map<String, Symbol> routines = new HashMap<>();
        symbols.stream()
                .filter(Symbol::isRoutine)
                .forEach(routine -> routines.put("##" + routine.name().toLowerCase(Locale.ROOT), routine));
        return symbols.stream()
                .map(symbol -> {
                    Symbol handler = symbol.kind() == Kind.ACTION
                            ? routines.get(symbol.name().toLowerCase(Locale.ROOT) + "sub")
                            : null;
                    return handler == null ? symbol : symbol.placedAt(handler.place(), handler.original());
                })
                .toList();
    }

    /** A Glulx story's memory may go on past its file, with zeros that the interpreter supplies. */
    private List<Section> storedSections(Machine machine) {
        boolean limited = machine.isGlulx() && prefix.length >= GLULX_FILE_LENGTH + Integer.BYTES;
        int fileLength = limited ? ByteBuffer.wrap(prefix).getInt(GLULX_FILE_LENGTH) : Integer.MAX_VALUE;
        return sections.stream()
                .filter(section -> section.address() < fileLength)
                .map(section -> new Section(section.type(), section.address(), Math.min(section.end(), fileLength)))
                .sorted(Comparator.comparingInt(Section::address))
                .toList();
    }

    private void checkVersion(Element version) {
        if (!version.text().startsWith("1.") && !version.text().equals("1")) {
            throw new AnalysisException(
                    path + ": debug format " + version.text() + " is not one that this i6-analyze reads (1.x)");
        }
    }

    private static byte[] decodePrefix(Element element) {
        try {
            return Base64.getMimeDecoder().decode(element.text());
        } catch (IllegalArgumentException e) {
            throw element.fault("is not Base64");
        }
    }

    private void addSection(Element element) {
        Section section = new Section(element.text("type"), element.size("address"), element.size("end-address"));
        if (section.bytes() < 0) {
            throw element.fault(section.type() + " ends before it begins");
        }
        sections.add(section);
    }

    private Symbol symbol(Element record, Machine machine, Set<String> names) {
        Element identifier = record.child("identifier");
        if (identifier == null) {
            throw record.fault("has no <identifier>");
        }
        Kind kind = Objects.requireNonNull(Kind.ofElement(record.name()));
        String name = identifier.text();
        boolean artificial = identifier.text("artificial").equals("true");
        String plainName = name.endsWith(REPLACED) ? name.substring(0, name.length() - REPLACED.length()) : name;
        if (!names.contains(plainName)) {
            name = plainName;
            artificial = false;
        }
        int value = record.number("value", 0) & (machine.isGlulx() ? -1 : Z_WORD_MASK);
        int address = record.size(kind == Kind.ARRAY ? "value" : "address");
        if (kind == Kind.ROUTINE && address != 0 && machine.routinesOffset() != 0) {
            // Inform 6.41 leaves the offset out of the address.
            address = machine.routineAddress(value);
        }
        Symbol.Extent extent = new Symbol.Extent(address, record.size("byte-count"), record.size("bytes-per-element"));
        Place place = sources.place(record);
        Symbol symbol = new Symbol(kind, name, artificial, place, sources.original(record, place), value, extent);
        return symbol.isGenerated() ? symbol.placedAt(Place.VENEER, null) : symbol;
    }
}
