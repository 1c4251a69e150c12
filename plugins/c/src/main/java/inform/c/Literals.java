package inform.c;

/** Spells numbers and bytes in C. */
final class Literals {
    private static final int LARGEST_DECIMAL = 0xfff;

    private Literals() {}

    /** Unsigned, so that arithmetic on it wraps. */
    static String word(int value) {
        return value >= 0 && value <= LARGEST_DECIMAL ? value + "u" : "0x" + Integer.toHexString(value) + "u";
    }

    static String string(byte[] bytes, int from, int to) {
        StringBuilder out = new StringBuilder("\"");
        for (int at = from; at < to; at++) {
            int code = bytes[at] & 0xff;
            // Two question marks may begin a trigraph.
            if (code >= ' ' && code <= '~' && code != '"' && code != '\\' && code != '?') {
                out.append((char) code);
            } else {
                String octal = Integer.toOctalString(code);
                boolean digitFollows = at + 1 < to && bytes[at + 1] >= '0' && bytes[at + 1] <= '9';
                out.append('\\')
                        .append(digitFollows ? "0".repeat(3 - octal.length()) : "")
                        .append(octal);
            }
        }
        return out.append('"').toString();
    }
}
