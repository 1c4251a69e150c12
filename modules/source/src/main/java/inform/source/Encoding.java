package inform.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** How a source file's bytes stand for characters. The first ten are in the order of -C0 to -C9. */
public enum Encoding {
    ASCII,
    LATIN_1,
    LATIN_2,
    LATIN_3,
    LATIN_4,
    CYRILLIC,
    ARABIC,
    GREEK,
    HEBREW,
    LATIN_5,
    UTF_8,
    /** UTF-8 if the file is valid as such, and otherwise Latin-1. */
    DETECT;

    /** Returns the encoding that {@code -C} with this digit names. */
    public static Encoding numbered(int digit) {
        return values()[digit];
    }

    /** Returns n for ISO 8859-n, 0 for ASCII, and 1 for the rest, whose first page is Latin-1. */
    public int isoPart() {
        return this == UTF_8 || this == DETECT ? 1 : ordinal();
    }

    /** Returns the character set; for {@link #DETECT}, the one that is tried first. */
    public Charset charset() {
        if (this == UTF_8 || this == DETECT) {
            return StandardCharsets.UTF_8;
        }
        return this == ASCII ? StandardCharsets.US_ASCII : Charset.forName("ISO-8859-" + ordinal());
    }
}
