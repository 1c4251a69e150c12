package inform.source;

import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * A {@code +charset_map} file, which turns a code page into a part of ISO 8859: comment lines, an
 * optional line such as {@code C5} that names the part, and then a number for each of 256 bytes.
 */
public final class CharsetMap {
    private static final int SIZE = 256;

    private final byte[] table = new byte[SIZE];
    private int count;
    private @Nullable Encoding encoding;

    private CharsetMap() {}

    /** Reads a map, reporting what is wrong with it. */
    public static CharsetMap parse(SourceFile file, Diagnostics diagnostics) {
        CharsetMap map = new CharsetMap();
        for (int line = 1; line <= file.lineCount(); line++) {
            String text = file.lineText(line);
            int comment = text.indexOf('!');
            StringTokenizer words = new StringTokenizer(comment < 0 ? text : text.substring(0, comment), ", \t");
            while (words.hasMoreTokens()) {
                String word = words.nextToken();
                if (!map.accept(word)) {
                    throw diagnostics.fatal(
                            Problem.BAD_OPTION,
                            file.base() + file.lineStart(line),
                            "A character set map holds 256 numbers from 0 to 255, but found \"" + word + "\"");
                }
            }
        }
        if (map.count < SIZE) {
            throw diagnostics.fatal(
                    Problem.BAD_OPTION,
                    file.base() + file.length(),
                    "A character set map holds 256 numbers, but this has " + map.count);
        }
        return map;
    }

    private boolean accept(String word) {
        if (word.length() == 2 && word.charAt(0) == 'C' && Character.isDigit(word.charAt(1))) {
            encoding = Encoding.numbered(Character.digit(word.charAt(1), 10));
            return true;
        }
        try {
            int value = Integer.parseInt(word);
            if (value < 0 || value >= SIZE || count == SIZE) {
                return false;
            }
            table[count++] = (byte) value;
            return true;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    /** Returns the encoding of the translated text, if the map names one. */
    public @Nullable Encoding encoding() {
        return encoding;
    }

    /** Translates a file in place. Control characters stay, so that lines stay where they are. */
    void translate(SourceFile file) {
        byte[] bytes = file.bytes();
        for (int i = 0; i < file.length(); i++) {
            int b = Byte.toUnsignedInt(bytes[i]);
            if (b >= ' ' && table[b] != 0) {
                bytes[i] = table[b];
            }
        }
    }
}
