package inform.compiler.resident;

import inform.source.FileAccess;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** The disk as seen from another process's folder. */
final class CallerFiles implements FileAccess {
    private static final String DISCARD = "/dev/null";

    /** To rehearse a program with more source would hold on to too much memory, and teach the JIT nothing new. */
    private static final long BYTES_OF_A_HUGE_ONE = 8 << 20;

    private final FileAccess disk = FileAccess.disk();
    private final File folder;
    private final Runnable decline;
    private final AtomicLong bytesRead = new AtomicLong();

    /** The second argument is run, and throws, when a file is one that only the caller's own process can open. */
    CallerFiles(File folder, Runnable decline) {
        this.folder = folder;
        this.decline = decline;
    }

    /** Returns the file, having made sure that it is no pipe or device. */
    File toOpen(String path) {
        File file = locate(path);
        if (!file.isFile() && file.exists() && !file.isDirectory() && !path.equals(DISCARD)) {
            decline.run();
        }
        return file;
    }

    private File locate(String path) {
        File given = new File(path);
        File file = given.isAbsolute() ? given : new File(folder, path);
        if (file.getPath().contains("/dev/fd/") || file.getPath().contains("/proc/")) {
            decline.run();
        }
        return file;
    }

    @Override
    public boolean isFile(String path) {
        return disk.isFile(locate(path).getPath());
    }

    @Override
    public boolean isFolder(String path) {
        return !path.isEmpty() && locate(path).isDirectory();
    }

    @Override
    public List<String> list(String path) {
        return disk.list(locate(path).getPath());
    }

    @Override
    public byte[] read(String path) throws IOException {
        byte[] content = disk.read(toOpen(path).getPath());
        bytesRead.addAndGet(content.length);
        return content;
    }

    boolean wereHuge() {
        return bytesRead.get() > BYTES_OF_A_HUGE_ONE;
    }

    @Override
    public String fullPath(String path) {
        return locate(path).getPath();
    }
}
