package inform.player.io;

import java.util.List;

/** A run of text, with its Glk style and its hyperlink, or 0. */
public record Span(String text, String style, int link) {
    public static final String NORMAL = "normal";

    public static Span plain(String text) {
        return new Span(text, NORMAL, 0);
    }

    public static String join(List<Span> line) {
        StringBuilder text = new StringBuilder();
        for (Span span : line) {
            text.append(span.text);
        }
        return text.toString();
    }

    /** A story's character as a code point that is safe to show: a story may not send a terminal its commands. */
    public static int shown(int character) {
        boolean unfit = !Character.isValidCodePoint(character)
                || Character.isISOControl(character) && character != '\n' && character != '\t'
                || character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE;
        return unfit ? '?' : character;
    }
}
