package inform.image;

import inform.ir.Op;
import inform.model.Text;

/** Chooses how literal text is printed. */
public final class Printing {
    private Printing() {}

    /** Whether the image holds a string for a {@link Op#PRINT_TEXT}. If not, it prints one character or nothing. */
    public static boolean needsString(Text text) {
        int[] characters = text.characters();
        return characters.length > 1 || characters.length == 1 && (characters[0] & Text.DYNAMIC) != 0;
    }
}
