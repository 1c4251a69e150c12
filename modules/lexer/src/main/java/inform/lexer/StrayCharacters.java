package inform.lexer;

import inform.source.Problem;
import java.util.Locale;

/** Reports characters that cannot begin a token, naming those that word processors slip in. */
final class StrayCharacters {
    private StrayCharacters() {}

    /** Reports the character at {@code start} and moves past it. */
    static void report(Cursor in, int start) {
        while (in.file.isUtf8() && (in.bytes[in.offset] & 0xC0) == 0x80) {
            in.offset++;
        }
        String decoded = in.file.decode(start, in.offset);
        int character = decoded.isEmpty() ? 0 : decoded.codePointAt(0);
        String digits = Integer.toHexString(character).toUpperCase(Locale.ROOT);
        String code = "U+" + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
        in.report(
                Problem.BAD_CHARACTER,
                start,
                describe(character) + " (" + code + ") in the source" + advice(character));
    }

    // The codes from 0x91 to 0x97 are what Windows-1252 punctuation becomes when it is read as Latin-1.
    private static String describe(int character) {
        return switch (character) {
            case 0x2018, 0x2019, 0x91, 0x92 -> "Curly single quote";
            case 0x201C, 0x201D, 0x201E, 0x93, 0x94 -> "Curly double quote";
            case 0xA0, 0x202F -> "No-break space";
            case 0x200B, 0xFEFF -> "Zero-width space";
            case 0x2013, 0x2014, 0x2212, 0x96, 0x97 -> "Typographic dash";
            default ->
                Character.isISOControl(character)
                        ? "Stray control character"
                        : "Stray character '" + Character.toString(character) + "'";
        };
    }

    private static String advice(int character) {
        return switch (character) {
            case 0x2018, 0x2019, 0x91, 0x92 -> ": use a straight '";
            case 0x201C, 0x201D, 0x201E, 0x93, 0x94 -> ": use a straight \"";
            case 0xA0, 0x202F -> ": use an ordinary space";
            case 0x2013, 0x2014, 0x2212, 0x96, 0x97 -> ": use a plain -";
            default -> "";
        };
    }
}
