package inform.source;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;

/** The machine's files, through {@code java.io}, which a starting JVM has already loaded. */
final class DiskFiles implements FileAccess {
    private static final int BYTES_PER_MEGABYTE = 1 << 20;

    @Override
    public boolean isFile(String path) {
        File file = new File(path);
        return file.exists() && !file.isDirectory();
    }

    @Override
    public boolean isFolder(String path) {
        return new File(path).isDirectory();
    }

    @Override
    public List<String> list(String folder) {
        String[] names = new File(folder.isEmpty() ? "." : folder).list();
        if (names == null) {
            return List.of();
        }
        Arrays.sort(names);
        return List.of(names);
    }

    @Override
    public byte[] read(String path) throws IOException {
        File file = new File(path);
        checkSize(file.length());
        try (InputStream in = new FileInputStream(file)) {
            if (file.isFile()) {
                return in.readAllBytes();
            }
            // A pipe or device has no length, and may have no end.
            byte[] content = new BufferedInputStream(in).readNBytes(MAX_FILE_SIZE + 1);
            checkSize(content.length);
            return content;
        }
    }

    @Override
    public String fullPath(String path) {
        return new File(path).getAbsolutePath();
    }

    private static void checkSize(long size) throws IOException {
        if (size > MAX_FILE_SIZE) {
            throw new IOException("it is larger than " + MAX_FILE_SIZE / BYTES_PER_MEGABYTE + " MB");
        }
    }
}
