package inform.lsp.feature;

import java.util.Locale;

/** How well a name answers to what has been typed, best first. Letter case does not count. */
enum Match {
    WHOLE,
    START,
    WITHIN,
    /** It has the letters in order, among others. */
    SCATTERED,
    NONE;

    static Match of(String typed, String name) {
        if (name.regionMatches(true, 0, typed, 0, typed.length())) {
            return name.length() == typed.length() ? WHOLE : START;
        }
        int found = 0;
        for (int at = 0; at < name.length() && found < typed.length(); at++) {
            found += Character.toLowerCase(name.charAt(at)) == Character.toLowerCase(typed.charAt(found)) ? 1 : 0;
        }
        if (found < typed.length()) {
            return NONE;
        }
        return name.toLowerCase(Locale.ROOT).contains(typed.toLowerCase(Locale.ROOT)) ? WITHIN : SCATTERED;
    }
}
