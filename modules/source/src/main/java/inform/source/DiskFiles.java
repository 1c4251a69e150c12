package inform.source;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;

/** The machine's files, through {@code java.io}, which a starting JVM has already loaded. */
final class DiskFiles implements FileAccess {
    private static final int BYTES_PER_MEGABYTE = 1 << 20;
    private static final int PIECE_SIZE = 1 << 16;

    @Override
    public boolean isFile(String path) {
        File file = new File(path);
        return file.isFile() || file.exists() && !file.isDirectory();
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
        long length = file.length();
        checkSize(length);
        try (InputStream in = new FileInputStream(file)) {
            if (file.isFile()) {
                return readInPieces(in, (int) length);
            }
            // A pipe or device has no length, and may have no end.
            byte[] content = new BufferedInputStream(in).readNBytes(MAX_FILE_SIZE + 1);
            checkSize(content.length);
            return content;
        }
    }

    /** A stream asked for a whole file at once first reads it into native memory of the same size. */
    private static byte[] readInPieces(InputStream in, int expected) throws IOException {
        byte[] content = new byte[expected];
        int length = 0;
        for (int got = 1; got > 0 && length < expected; length += got) {
            got = in.readNBytes(content, length, Math.min(PIECE_SIZE, expected - length));
        }
        // The file may have changed since it was measured.
        int next = in.read();
        if (next < 0) {
            return length == expected ? content : Arrays.copyOf(content, length);
        }
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        whole.write(content, 0, length);
        whole.write(next);
        in.transferTo(whole);
        return whole.toByteArray();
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
