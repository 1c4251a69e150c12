package inform.compiler.watch;

import inform.source.FileAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The disk, remembering how each path looked when a compile asked about it. Paths that were looked for in vain count
 * too, since a file that appears there changes the program.
 */
final class TrackedFiles implements FileAccess {
    private final FileAccess disk = FileAccess.disk();
    private final Map<String, String> stamps = new ConcurrentHashMap<>();
    private final Map<String, List<String>> listings = new ConcurrentHashMap<>();

    @Override
    public boolean isFile(String path) {
        stamps.computeIfAbsent(path, TrackedFiles::stamp);
        return disk.isFile(path);
    }

    @Override
    public boolean isFolder(String path) {
        return disk.isFolder(path);
    }

    @Override
    public List<String> list(String folder) {
        return listings.computeIfAbsent(folder, disk::list);
    }

    @Override
    public byte[] read(String path) throws IOException {
        stamps.computeIfAbsent(path, TrackedFiles::stamp);
        return disk.read(path);
    }

    @Override
    public String fullPath(String path) {
        return disk.fullPath(path);
    }

    /** Returns whether any file has changed since it was first asked about, or since the last call. */
    boolean filesChanged() {
        boolean changed = false;
        for (Map.Entry<String, String> entry : stamps.entrySet()) {
            String now = stamp(entry.getKey());
            changed |= !now.equals(entry.setValue(now));
        }
        return changed;
    }

    /** Returns whether a folder that was searched has other names in it now. */
    boolean foldersChanged() {
        return listings.entrySet().stream().anyMatch(entry -> !entry.getValue().equals(disk.list(entry.getKey())));
    }

    /** The file's key tells a replacement from the original even when time and size are alike. */
    private static String stamp(String path) {
        try {
            BasicFileAttributes file = Files.readAttributes(Path.of(path), BasicFileAttributes.class);
            return file.isDirectory() ? "folder" : file.lastModifiedTime() + " " + file.size() + " " + file.fileKey();
        } catch (IOException | InvalidPathException e) {
            return "missing";
        }
    }
}
