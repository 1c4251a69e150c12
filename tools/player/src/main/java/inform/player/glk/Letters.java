package inform.player.glk;

import java.text.Normalizer;
import java.util.Locale;

/** Glk's changes of case and of Unicode's normal form. */
final class Letters {
    private Letters() {}

    static int handle(Call call) {
        if (call.function() == Function.CHAR_TO_LOWER || call.function() == Function.CHAR_TO_UPPER) {
            int old = call.get(0) & 0xFF;
            int changed =
                    call.function() == Function.CHAR_TO_LOWER ? Character.toLowerCase(old) : Character.toUpperCase(old);
            return changed <= 0xFF ? changed : old;
        }
        Buffer buffer = call.buffer(0);
        String text = buffer.text(call.get(2));
        return buffer.fill(
                switch (call.function()) {
                    case BUFFER_TO_LOWER_CASE_UNI -> toLowerCase(text);
                    case BUFFER_TO_UPPER_CASE_UNI -> text.toUpperCase(Locale.ROOT);
                    case BUFFER_TO_TITLE_CASE_UNI -> toTitleCase(text, call.get(3) != 0);
                    case BUFFER_CANON_DECOMPOSE_UNI -> Normalizer.normalize(text, Normalizer.Form.NFD);
                    case BUFFER_CANON_NORMALIZE_UNI -> Normalizer.normalize(text, Normalizer.Form.NFC);
                    default -> throw call.unhandled();
                });
    }

    /** Glk maps each character alone, so a sigma does not change with its place in a word. */
    private static String toLowerCase(String text) {
        return text.replace('\u03A3', '\u03C3').toLowerCase(Locale.ROOT);
    }

    private static String toTitleCase(String text, boolean lowerRest) {
        if (text.isEmpty()) {
            return text;
        }
        int first = text.codePointAt(0);
        String rest = text.substring(Character.charCount(first));
        String title = Character.toString(Character.toTitleCase(first));
        if (Character.isLowerCase(first) && Character.toTitleCase(first) == first) {
            // A ligature has no single capital.
            String capitals = title.toUpperCase(Locale.ROOT);
            title = capitals.charAt(0) + toLowerCase(capitals.substring(1));
        }
        return title + (lowerRest ? toLowerCase(rest) : rest);
    }
}
