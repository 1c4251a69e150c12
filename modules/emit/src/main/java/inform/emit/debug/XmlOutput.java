package inform.emit.debug;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Streams XML as UTF-8. A large game's debug file is over ten megabytes, so this makes no strings on the way. */
final class XmlOutput {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final int LONGEST_NUMBER = 11;
    private static final int DECIMAL = 10;
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    /** An element's tags, encoded once. */
    static final class Tag {
        private final byte[] start;
        private final byte[] end;

        Tag(String name) {
            start = ("<" + name + ">").getBytes(StandardCharsets.US_ASCII);
            end = ("</" + name + ">").getBytes(StandardCharsets.US_ASCII);
        }
    }

    private final OutputStream out;
    private final byte[] buffer = new byte[BUFFER_SIZE];
    private int size;

    XmlOutput(OutputStream out) {
        this.out = out;
    }

    void open(Tag tag) throws IOException {
        write(tag.start, tag.start.length);
    }

    void close(Tag tag) throws IOException {
        write(tag.end, tag.end.length);
    }

    /** Begins a start tag that has attributes; end it with {@link #markup}. */
    void begin(Tag tag) throws IOException {
        write(tag.start, tag.start.length - 1);
    }

    void attribute(String name, String value) throws IOException {
        markup(" ");
        markup(name);
        markup("=\"");
        text(value);
        markup("\"");
    }

    void element(Tag tag, int value) throws IOException {
        open(tag);
        number(value);
        close(tag);
    }

    void element(Tag tag, String value) throws IOException {
        open(tag);
        text(value);
        close(tag);
    }

    /** Writes a short piece of ASCII as it is. */
    void markup(String ascii) throws IOException {
        reserve(ascii.length());
        for (int i = 0; i < ascii.length(); i++) {
            buffer[size++] = (byte) ascii.charAt(i);
        }
    }

    void text(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character >= ' '
                    && character <= '~'
                    && character != '<'
                    && character != '>'
                    && character != '&'
                    && character != '"') {
                reserve(1);
                buffer[size++] = (byte) character;
            } else {
                int codePoint = text.codePointAt(i);
                i += Character.charCount(codePoint) - 1;
                markup("&#" + (isXmlCharacter(codePoint) ? codePoint : REPLACEMENT_CHARACTER) + ";");
            }
        }
    }

    void flush() throws IOException {
        out.write(buffer, 0, size);
        size = 0;
    }

    private static boolean isXmlCharacter(int codePoint) {
        if (codePoint < ' ') {
            return codePoint == '\t' || codePoint == '\n' || codePoint == '\r';
        }
        return Character.isSupplementaryCodePoint(codePoint)
                || codePoint <= REPLACEMENT_CHARACTER && !Character.isSurrogate((char) codePoint);
    }

    private void number(int value) throws IOException {
        if (value < 0) {
            markup(Integer.toString(value));
            return;
        }
        reserve(LONGEST_NUMBER);
        int digits = 1;
        for (int rest = value; rest >= DECIMAL; rest /= DECIMAL) {
            digits++;
        }
        for (int i = digits - 1, rest = value; i >= 0; i--, rest /= DECIMAL) {
            buffer[size + i] = (byte) ('0' + rest % DECIMAL);
        }
        size += digits;
    }

    private void write(byte[] bytes, int length) throws IOException {
        reserve(length);
        System.arraycopy(bytes, 0, buffer, size, length);
        size += length;
    }

    private void reserve(int length) throws IOException {
        if (size + length > buffer.length) {
            flush();
        }
    }
}
