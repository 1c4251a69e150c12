package inform.zcode.text;

import inform.model.Text;
import inform.source.Encoding;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/** The Unicode translation table: the characters that ZSCII codes 155 to 251 stand for. */
public final class ExtraCharacters {
    static final int FIRST_CODE = 155;
    static final int CAPACITY = 97;
    static final int ABSENT = -1;

    private static final String STANDARD = "äöüÄÖÜß»«ëïÿËÏáéíóúýÁÉÍÓÚÝàèìòùÀÈÌÒÙâêîôûÂÊÎÔÛåÅøØãñõÃÑÕæÆçÇþðÞÐ£œŒ¡¿";
    /** Arabic's comma, semicolon and question mark, and Greek's two accents, are wanted though not letters. */
    private static final String WANTED_SIGNS = "\u060c\u061b\u061f\u0384\u0385";

    private static final int FIRST_UPPER_BYTE = 0xa1;
    private static final int LAST_UPPER_BYTE = 0xff;

    private String table;

    /** The usual table for sources in this encoding: the standard one, or the letters of an ISO 8859 page. */
    ExtraCharacters(Encoding encoding) {
        String letters = encoding.isoPart() <= 1 ? STANDARD : lettersOf(encoding.charset());
        table = encoding == Encoding.LATIN_2 ? capitalsFirst(letters) : letters;
    }

    /** Programs know the letters by their codes, and those of Latin-2 have always been in this order. */
    private static String capitalsFirst(String letters) {
        StringBuilder capitals = new StringBuilder();
        StringBuilder others = new StringBuilder();
        for (char letter : letters.toCharArray()) {
            (Character.isUpperCase(letter) ? capitals : others).append(letter);
        }
        return capitals.append(others).toString();
    }

    private static String lettersOf(Charset charset) {
        StringBuilder letters = new StringBuilder();
        for (int code = FIRST_UPPER_BYTE; code <= LAST_UPPER_BYTE; code++) {
            char character = new String(new byte[] {(byte) code}, charset).charAt(0);
            if (isPartOfWords(character) || WANTED_SIGNS.indexOf(character) >= 0) {
                letters.append(character);
            }
        }
        return letters.toString();
    }

    /** Unicode counts some signs as letters too: ordinals, the micro sign and accents that stand alone. */
    private static boolean isPartOfWords(char character) {
        boolean isSign = character < 'À'
                || Character.UnicodeBlock.of(character) == Character.UnicodeBlock.SPACING_MODIFIER_LETTERS
                || character == '\u037a';
        return !isSign && (Character.isLetter(character) || Character.getType(character) == Character.NON_SPACING_MARK);
    }

    /** A standard table need not be in the story. */
    public boolean isStandard() {
        return table.equals(STANDARD);
    }

    public String table() {
        return table;
    }

    void setTable(String newTable) {
        table = newTable;
    }

    int codeOf(int unicode) {
        int index = table.indexOf(unicode);
        return index < 0 ? ABSENT : FIRST_CODE + index;
    }

    /** A ZSCII code as a character of a {@link Text}. */
    int characterOf(int code) {
        if (code >= FIRST_CODE && code < FIRST_CODE + table.length()) {
            return table.charAt(code - FIRST_CODE);
        }
        return code == Alphabet.NEW_LINE ? '\n' : code >= ' ' && code <= '~' ? code : code | Text.NATIVE;
    }

    /** What {@code $!UNICODE} prints. */
    public void print(PrintWriter out) {
        out.println("Z-machine Unicode translation table:");
        for (int index = 0; index < table.length(); index++) {
            char character = table.charAt(index);
            out.println("  $" + Integer.toHexString(FIRST_CODE + index) + ": " + character + " @{"
                    + Integer.toHexString(character) + "}");
        }
    }
}
