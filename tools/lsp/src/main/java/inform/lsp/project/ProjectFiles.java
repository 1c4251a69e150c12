package inform.lsp.project;

import inform.lsp.text.Document;
import inform.lsp.text.Documents;
import inform.source.FileAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The files as one compile sees them, with a note of each that it reads. */
final class ProjectFiles implements FileAccess {
    private final Documents documents;
    private final List<Path> folders;
    private final Map<Path, Document> fixed;
    private final Map<Path, Document> read = new LinkedHashMap<>();

    /**
     * Makes a view in which a relative path is tried in each folder in turn.
     *
     * @param folders the working folder, and then any in which a library has been found
     * @param fixed texts that stand in for the present ones
     */
    ProjectFiles(Documents documents, List<Path> folders, Map<Path, Document> fixed) {
        this.documents = documents;
        this.folders = List.copyOf(folders);
        this.fixed = fixed;
    }

    /** The same view, with nothing read yet. */
    ProjectFiles with(Map<Path, Document> texts) {
        return new ProjectFiles(documents, folders, texts);
    }

    Map<Path, Document> documentsRead() {
        return Collections.unmodifiableMap(read);
    }

    @Override
    public boolean isFile(String path) {
        return find(path, documents::exists) != null;
    }

    @Override
    public boolean isFolder(String path) {
        return find(path, Files::isDirectory) != null;
    }

    @Override
    public List<String> list(String folder) {
        return places(folder).stream()
                .flatMap(place -> FileAccess.disk().list(place.toString()).stream())
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public byte[] read(String path) throws IOException {
        Path file = Path.of(fullPath(path));
        Document document = read.getOrDefault(file, fixed.get(file));
        if (document == null) {
            document = documents.read(file);
        }
        read.put(file, document);
        return document.savedBytes();
    }

    @Override
    public String fullPath(String path) {
        Path found = find(path, documents::exists);
        return found == null ? path : Documents.real(found).toString();
    }

    private @Nullable Path find(String path, Predicate<Path> test) {
        return places(path).stream().filter(test).findFirst().orElse(null);
    }

    private List<Path> places(String path) {
        try {
            return folders.stream().map(folder -> folder.resolve(path)).toList();
        } catch (InvalidPathException impossible) {
            return List.of();
        }
    }
}
