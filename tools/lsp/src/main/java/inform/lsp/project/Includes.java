package inform.lsp.project;

import inform.lsp.text.Document;
import inform.lsp.text.Part;
import inform.options.Options;
import inform.options.PathOption;
import inform.options.Workspace;
import inform.source.CompileAborted;
import inform.source.FileNames;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The files of one reading: those that were read, and those that an inactive {@code Include} names. */
public final class Includes {
    private final Map<Document, List<SourceFile>> read;
    private final Options options;
    private final ProjectFiles files;
    private final Set<Document> all = new LinkedHashSet<>();
    private final Set<Document> library = new HashSet<>();
    private final Map<Path, Document> texts = new HashMap<>();

    Includes(Map<Document, List<SourceFile>> read, Options options, ProjectFiles files) {
        this.read = read;
        this.options = options;
        this.files = files;
        texts.putAll(files.documentsRead());
    }

    /** Whether a file is part of the game, even if only of an inactive part. */
    public boolean has(Path path) {
        return read.keySet().stream().anyMatch(document -> document.path().equals(path))
                || all().stream().anyMatch(document -> document.path().equals(path));
    }

    /** The main file first. */
    public synchronized Set<Document> all() {
        if (all.isEmpty()) {
            read.keySet().forEach(document -> visit(document, false));
        }
        return Collections.unmodifiableSet(all);
    }

    /** Whether it says {@code System_file}, or is included by a file of the library. */
    public synchronized boolean isLibrary(Document document) {
        return all().contains(document) && library.contains(document);
    }

    private void visit(Document document, boolean fromLibrary) {
        if (!all.add(document)) {
            return;
        }
        boolean isMain = all.size() == 1;
        if (fromLibrary || !isMain && document.sketch().has(Part.Kind.SYSTEM_FILE)) {
            library.add(document);
        }
        for (Part part : document.sketch().parts()) {
            Document included = part.kind() == Part.Kind.INCLUDE ? named(document, part) : null;
            if (included != null) {
                visit(included, library.contains(document));
            }
        }
    }

    /** The file that an {@code Include} directive names, sought as the compiler would; null if there is none. */
    public @Nullable Document named(Document from, Part include) {
        return named(from, from.tokens().inner(include.name()).text());
    }

    private @Nullable Document named(Document from, String name) {
        ProjectFiles view = files.with(texts);
        List<SourceFile> copies = read.get(from);
        String home = copies == null ? from.path().toString() : copies.get(0).name();
        SourceFile includer = new SourceMap().add(home, from.path().toString(), new byte[0], SourceMap.NOWHERE);
        try {
            SourceFile found = new Workspace(options, view).loader().loadInclude(name, includer, SourceMap.NOWHERE);
            return view.documentsRead().get(Path.of(found.path()));
        } catch (CompileAborted missing) {
            return null;
        }
    }

    /**
     * What could follow the folder part of a name in {@code Include}: the stems of headers, the whole names of other
     * sources, and folders with a slash.
     */
    public Set<String> choices(Document from, String folderPart) {
        List<String> places =
                new ArrayList<>(List.of(FileNames.folderOf(from.path().toString())));
        boolean beside = folderPart.startsWith(">");
        if (!beside) {
            places.add("");
            places.addAll(options.paths(PathOption.INCLUDE_PATH));
            Document standard = named(from, "Parser");
            if (standard != null) {
                places.add(FileNames.folderOf(standard.path().toString()));
            }
        }
        Set<String> choices = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String place : places) {
            String folder = FileNames.join(place, beside ? folderPart.substring(1) : folderPart);
            for (String name : files.list(folder)) {
                String path = FileNames.join(folder, name);
                if (!name.startsWith(".") && files.isFolder(path)) {
                    choices.add(name + "/");
                } else if (name.endsWith(".h") && !name.equals(from.name())) {
                    choices.add(FileNames.stemOf(name));
                } else if (name.matches("(?i).*\\.(inf|i6[ht]?|h)") && !name.equals(from.name())) {
                    choices.add(name);
                }
            }
        }
        return choices;
    }
}
