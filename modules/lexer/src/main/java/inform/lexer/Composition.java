package inform.lexer;

import java.text.Normalizer;

/**
 * Joins letters to the accents that follow them, since some systems save "e acute" as two characters. This is less than
 * Unicode's full composition, which also replaces and reorders characters that an author may have chosen with care.
 */
final class Composition {
    private static final int FIRST_MARK = 0x300;

    // The vowels and final consonants of Korean syllables, which are letters rather than marks.
    private static final int FIRST_JAMO = 0x1161;
    private static final int LAST_JAMO = 0x11C2;

    private Composition() {}

    static String of(String text) {
        int first = 1;
        while (first < text.length() && !mayJoin(text.charAt(first))) {
            first++;
        }
        if (first >= text.length()) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length()).append(text, 0, first);
        for (int at = first; at < text.length(); at++) {
            char next = text.charAt(at);
            int last = out.length() - 1;
            String joined = mayJoin(next) ? Normalizer.normalize(out.substring(last) + next, Normalizer.Form.NFC) : "";
            if (joined.length() == 1) {
                out.setCharAt(last, joined.charAt(0));
            } else {
                out.append(next);
            }
        }
        return out.toString();
    }

    private static boolean mayJoin(char character) {
        if (character < FIRST_MARK) {
            return false;
        }
        int type = Character.getType(character);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || character >= FIRST_JAMO && character <= LAST_JAMO;
    }
}
