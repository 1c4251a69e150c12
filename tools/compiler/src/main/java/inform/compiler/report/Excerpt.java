package inform.compiler.report;

import inform.source.Location;

/**
 * The part of a source line that is worth showing, made safe for a terminal.
 *
 * @param text the line, or the part of a long line around the place
 * @param before how many columns of it come before the place
 * @param width how many columns the word at the place takes up
 */
record Excerpt(String text, int before, int width) {
    private static final int MAX_BEFORE = 80;
    private static final int MAX_LENGTH = 110;
    private static final String TAB = "    ";
    private static final String CUT = "...";
    private static final char REPLACEMENT = '\ufffd';

    static Excerpt at(Location location) {
        String line = location.lineText();
        int characters = line.codePointCount(0, line.length());
        int place = Math.min(location.column() - 1, characters);
        int first = place > MAX_BEFORE ? place - MAX_BEFORE / 2 : 0;
        int last = Math.min(characters, first + MAX_LENGTH);
        String head = (first > 0 ? CUT : "") + printable(slice(line, first, place));
        String tail = printable(slice(line, place, last));
        String text = head + tail + (last < characters ? CUT : "");
        return new Excerpt(text.stripTrailing(), head.codePointCount(0, head.length()), wordWidth(tail));
    }

    /** The text alone, which for most lines needs none of the measuring. */
    static String textAt(Location location) {
        String line = location.lineText();
        boolean whole = line.isBlank() || line.length() <= MAX_LENGTH && location.column() <= MAX_BEFORE;
        return whole ? printable(line).stripTrailing() : at(location).text();
    }

    /** Keeps a message on one line, and keeps a source file from sending codes to the terminal. */
    static String printable(String text) {
        if (isPlain(text)) {
            return text;
        }
        char[] characters = text.replace("\t", TAB).toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i])) {
                characters[i] = Character.isWhitespace(characters[i]) ? ' ' : REPLACEMENT;
            }
        }
        return new String(characters);
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character < ' ' || character > '~') {
                return false;
            }
        }
        return true;
    }

    private static String slice(String line, int from, int to) {
        return line.substring(line.offsetByCodePoints(0, from), line.offsetByCodePoints(0, to));
    }

    private static int wordWidth(String tail) {
        int end = 0;
        while (end < tail.length() && (Character.isLetterOrDigit(tail.charAt(end)) || tail.charAt(end) == '_')) {
            end++;
        }
        return Math.max(1, end);
    }
}
