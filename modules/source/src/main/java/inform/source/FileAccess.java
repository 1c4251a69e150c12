package inform.source;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Where a compile reads its files from. Paths are separated by slashes; "" is the top folder. */
public interface FileAccess {
    /** The largest file that is read, in bytes. */
    int MAX_FILE_SIZE = 128 << 20;

    /** Returns the machine's files, with relative paths taken from the working folder. */
    static FileAccess disk() {
        return new DiskFiles();
    }

    /** Returns these files and no others, each path mapped to its content. */
    static FileAccess inMemory(Map<String, byte[]> files) {
        return new MemoryFiles(files);
    }

    /** Returns whether something other than a folder has this path. */
    boolean isFile(String path);

    /** Returns the names in a folder, in order; none if there is no such folder. */
    List<String> list(String folder);

    /**
     * Returns a file's content, which the caller does not change.
     *
     * @throws IOException if it cannot be read, or is larger than {@link #MAX_FILE_SIZE}
     */
    byte[] read(String path) throws IOException;

    /** Returns whether a folder has this path. */
    default boolean isFolder(String path) {
        return !list(path).isEmpty();
    }

    /** Returns a form of the path that does not depend on the working folder. */
    default String fullPath(String path) {
        return path;
    }
}
