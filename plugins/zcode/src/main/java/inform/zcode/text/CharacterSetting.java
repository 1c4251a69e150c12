package inform.zcode.text;

import inform.emit.Ints;
import inform.model.Accents;
import inform.options.Setting;
import inform.source.Diagnostics;
import inform.source.Problem;
import inform.source.SourceMap;

/** Reads the value of {@code $ZALPHABET} or {@code $ZCHAR_TABLE}: ASCII and escapes, with spaces ignored. */
final class CharacterSetting {
    private static final int MOST_HEX_DIGITS = 6;
    private static final int MOST_DECIMAL_DIGITS = 7;
    private static final int MALFORMED = -1;

    private final Setting setting;
    private final String text;
    private final Diagnostics diagnostics;
    private int next;
    private boolean refused;

    CharacterSetting(Setting setting, String given, Diagnostics diagnostics) {
        this.setting = setting;
        this.diagnostics = diagnostics;
        String trimmed = given.trim();
        boolean quoted = trimmed.length() > 1 && trimmed.startsWith("\"") && trimmed.endsWith("\"");
        text = quoted ? trimmed.substring(1, trimmed.length() - 1).trim() : trimmed;
    }

    boolean skipPlus() {
        return skip('+');
    }

    /** As Unicode. They stop short, after an error, at anything malformed. */
    int[] characters() {
        Ints characters = new Ints();
        while (next < text.length() && !refused) {
            int start = next;
            char first = text.charAt(next++);
            int character = first == '@' ? escape() : first;
            if (first > '~') {
                refuse("must spell '" + first + "' as the escape @{" + Integer.toHexString(first) + "}");
            } else if (character == MALFORMED) {
                refuse("has a malformed escape at \"" + text.substring(start) + "\"");
            } else if (first != ' ') {
                characters.add(character);
            }
        }
        return characters.toArray();
    }

    private int escape() {
        if (skip('@')) {
            return number(10, MOST_DECIMAL_DIGITS);
        } else if (skip('{')) {
            int character = number(16, MOST_HEX_DIGITS);
            return skip('}') ? character : MALFORMED;
        } else if (next + 2 > text.length()) {
            return MALFORMED;
        }
        next += 2;
        return Accents.named(text.charAt(next - 2), text.charAt(next - 1));
    }

    private int number(int radix, int mostDigits) {
        int start = next;
        while (next < text.length() && Character.digit(text.charAt(next), radix) >= 0) {
            next++;
        }
        return next == start || next - start > mostDigits ? MALFORMED : Integer.parseInt(text, start, next, radix);
    }

    private boolean skip(char wanted) {
        boolean found = next < text.length() && text.charAt(next) == wanted;
        next += found ? 1 : 0;
        return found;
    }

    /** Reports the first fault only. */
    void refuse(String complaint) {
        if (!refused) {
            diagnostics.report(Problem.BAD_OPTION, SourceMap.NOWHERE, "$" + setting + " " + complaint);
        }
        refused = true;
    }
}
