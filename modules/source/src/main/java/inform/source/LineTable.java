package inform.source;

import java.util.Arrays;

/** Where each line of a text starts. A line ends with CR, LF or both. */
final class LineTable {
    private static final int TYPICAL_LINE_LENGTH = 32;

    private final int[] starts;

    LineTable(byte[] text, int length) {
        int[] found = new int[length / TYPICAL_LINE_LENGTH + 2];
        int count = 1;
        for (int i = 0; i < length; i++) {
            byte b = text[i];
            if (b <= '\r' && (b == '\n' || (b == '\r' && text[i + 1] != '\n'))) {
                if (count == found.length) {
                    found = Arrays.copyOf(found, 2 * count);
                }
                found[count++] = i + 1;
            }
        }
        starts = Arrays.copyOf(found, count);
    }

    int count() {
        return starts.length;
    }

    int lineOf(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    int startOf(int line) {
        return starts[line - 1];
    }
}
