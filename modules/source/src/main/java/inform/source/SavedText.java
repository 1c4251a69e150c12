package inform.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A file's text with the traces of how it was saved taken off.
 *
 * @param bytes ASCII-compatible text, followed by the sentinels
 * @param isUnicode whether the file itself said that it is Unicode, in which case it is now UTF-8
 */
record SavedText(byte[] bytes, boolean isUnicode) {
    /** Zero bytes after the text let a lexer look ahead without checking bounds. */
    static final int SENTINELS = 2;

    private static final byte CONTROL_Z = 0x1a;
    private static final byte[] UTF_8_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};
    private static final byte[] LITTLE_ENDIAN_MARK = {(byte) 0xff, (byte) 0xfe};
    private static final byte[] BIG_ENDIAN_MARK = {(byte) 0xfe, (byte) 0xff};
    private static final int UNITS_TO_SNIFF = 4;

    static SavedText of(byte[] saved) {
        Charset wide = wideCharset(saved);
        byte[] text = wide == null ? saved : new String(saved, wide).getBytes(StandardCharsets.UTF_8);
        int start = startsWith(text, UTF_8_MARK) ? UTF_8_MARK.length : 0;
        int end = endOfText(text, start);
        byte[] bytes = new byte[end - start + SENTINELS];
        System.arraycopy(text, start, bytes, 0, end - start);
        return new SavedText(bytes, wide != null || start > 0);
    }

    /** DOS editors end a file with Ctrl-Z, and others then add a line break after it. */
    private static int endOfText(byte[] text, int start) {
        int end = text.length;
        for (int i = end - 1; i >= start; i--) {
            if (text[i] == CONTROL_Z) {
                end = i;
            } else if (text[i] != '\r' && text[i] != '\n') {
                break;
            }
        }
        return end;
    }

    private static @Nullable Charset wideCharset(byte[] saved) {
        if (startsWith(saved, LITTLE_ENDIAN_MARK) || alternatesWithZero(saved, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(saved, BIG_ENDIAN_MARK) || alternatesWithZero(saved, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return null;
    }

    /** Recognises unmarked UTF-16 by its opening, which in a program is ASCII. */
    private static boolean alternatesWithZero(byte[] saved, int zeroHalf) {
        for (int i = 0; i < 2 * UNITS_TO_SNIFF; i++) {
            if (i >= saved.length || (saved[i] == 0) != (i % 2 == zeroHalf)) {
                return false;
            }
        }
        return true;
    }

    private static boolean startsWith(byte[] bytes, byte[] mark) {
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }
}
