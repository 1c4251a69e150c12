package inform.player.glk;

import inform.player.io.Folder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Predicate;

/** A stream over a file or a Blorb's resource. It works in memory, and stores the whole file when flushed. */
final class FileStream extends Stream {
    /** How characters are held. */
    enum Encoding {
        LATIN_1,
        UTF_8,
        WORDS;

        static Encoding of(boolean unicode, boolean text) {
            return !unicode ? LATIN_1 : text ? UTF_8 : WORDS;
        }
    }

    private final Encoding encoding;
    private final Predicate<byte[]> store;
    /** The bytes to a position. */
    private final int unit;

    private byte[] bytes;
    private int size;
    private boolean changed;
    private boolean overflowed;

    FileStream(byte[] contents, int mode, Encoding encoding, Predicate<byte[]> store) {
        super(mode);
        this.encoding = encoding;
        this.store = store;
        unit = encoding == Encoding.WORDS ? Integer.BYTES : 1;
        bytes = contents.clone();
        size = contents.length;
        position = mode == APPEND ? length() : 0;
    }

    @Override
    int length() {
        return size / unit;
    }

    @Override
    void write(int character) {
        byte[] encoded =
                switch (encoding) {
                    case LATIN_1 -> new byte[] {(byte) Buffer.fit(character, 1)};
                    case WORDS ->
                        ByteBuffer.allocate(Integer.BYTES).putInt(character).array();
                    case UTF_8 ->
                        Character.toString(Character.isValidCodePoint(character) ? character : '?')
                                .getBytes(StandardCharsets.UTF_8);
                };
        int end = position * unit + encoded.length;
        if (end > Folder.LARGEST_FILE) {
            overflowed = true;
            return;
        } else if (end > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * end);
        }
        System.arraycopy(encoded, 0, bytes, position * unit, encoded.length);
        position = end / unit;
        size = Math.max(size, end);
        changed = true;
    }

    @Override
    int read() {
        if (encoding == Encoding.WORDS) {
            return ByteBuffer.wrap(bytes).getInt(position++ * unit);
        }
        int first = bytes[position++] & 0xFF;
        if (encoding == Encoding.LATIN_1 || first < 0x80) {
            return first;
        }
        int start = position - 1;
        while (position < size && (bytes[position] & 0xC0) == 0x80) {
            position++;
        }
        return new String(bytes, start, position - start, StandardCharsets.UTF_8).codePointAt(0);
    }

    @Override
    boolean flush() {
        boolean stored = !changed || store.test(Arrays.copyOf(bytes, size));
        changed = false;
        return stored && !overflowed;
    }
}
