package inform.lsp.text;

import inform.source.FileAccess;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The present text of every file: the editor's if it is open, and otherwise the disk's. Any thread may ask. */
public final class Documents {
    /** Where buffers that have no file are taken to be. */
    private static final Path NOWHERE = Path.of("/.unsaved").toAbsolutePath();

    private record Saved(Document document, FileTime modified, long size) {}

    private final Map<String, Document> openByUri = new ConcurrentHashMap<>();
    private final Map<Path, Document> openByPath = new ConcurrentHashMap<>();
    private final Map<Path, Saved> saved = new ConcurrentHashMap<>();

    public static Path pathOf(String uri) {
        try {
            if (uri.startsWith("file:")) {
                return real(
                        Path.of(URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString())));
            }
        } catch (IllegalArgumentException | FileSystemNotFoundException malformed) {
            return standIn(uri);
        }
        return standIn(uri);
    }

    private static Path standIn(String uri) {
        return NOWHERE.resolve(uri.replaceAll("[^\\w.-]", "_") + ".inf");
    }

    /** Follows links, as far as the path exists. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            Path whole = path.toAbsolutePath().normalize();
            Path folder = whole.getParent();
            return folder == null ? whole : real(folder).resolve(whole.getFileName());
        }
    }

    public void open(String uri, int version, String text) {
        put(Document.typed(pathOf(uri), uri, version, text));
    }

    public void put(Document buffer) {
        openByUri.put(buffer.uri(), buffer);
        openByPath.put(buffer.path(), buffer);
    }

    public void close(String uri) {
        Document buffer = openByUri.remove(uri);
        if (buffer != null) {
            openByPath.remove(buffer.path());
        }
    }

    public @Nullable Document opened(String uri) {
        return openByUri.get(uri);
    }

    public List<Document> opened() {
        return openByPath.values().stream()
                .sorted(Comparator.comparing(Document::path))
                .toList();
    }

    public @Nullable Document named(String uri) {
        Document buffer = opened(uri);
        return buffer != null ? buffer : find(pathOf(uri));
    }

    /** A device or a pipe is no file here: reading one could hang the server, or swallow its input. */
    public boolean exists(Path path) {
        return Files.isRegularFile(path) || openByPath.containsKey(real(path));
    }

    /** Null if the file cannot be read. */
    public @Nullable Document find(Path path) {
        try {
            return read(path);
        } catch (IOException unreadable) {
            return null;
        }
    }

    /** The same object, until the file changes. */
    public Document read(Path path) throws IOException {
        Path real = real(path);
        Document buffer = openByPath.get(real);
        if (buffer != null) {
            return buffer;
        }
        BasicFileAttributes file = Files.readAttributes(real, BasicFileAttributes.class);
        if (!file.isRegularFile()) {
            throw new IOException("it is not an ordinary file");
        }
        Saved known = saved.get(real);
        if (known == null || known.size() != file.size() || !known.modified().equals(file.lastModifiedTime())) {
            byte[] bytes = FileAccess.disk().read(real.toString());
            known = new Saved(
                    Document.saved(real, real.toUri().toString(), bytes), file.lastModifiedTime(), file.size());
            saved.put(real, known);
        }
        return known.document();
    }
}
