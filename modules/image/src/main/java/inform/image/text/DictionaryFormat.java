package inform.image.text;

import inform.model.DictionaryWord;
import inform.model.Program;
import inform.model.Text;
import inform.source.Diagnostics;
import inform.source.Problem;
import inform.spi.CharacterSet;
import java.util.List;

/**
 * The shape of a dictionary entry, and so how words are stored: a type byte, the letters, and three data fields.
 *
 * @param letterSize 1 for Latin-1, or 4 for Unicode, in which case each part is padded to whole words
 */
public record DictionaryFormat(int letters, int letterSize, Diagnostics diagnostics) implements CharacterSet {
    /** The first byte of every entry. */
    public static final int TYPE = 0x60;

    private static final int FIELD_COUNT = 3;

    public boolean isUnicode() {
        return letterSize == Integer.BYTES;
    }

    /** The offset of the low byte of the first, second or third data field. */
    public int fieldOffset(int number) {
        return letterSize * (1 + letters) + number * Short.BYTES - 1;
    }

    public int entrySize() {
        return fieldOffset(FIELD_COUNT) + 1 + (isUnicode() ? Short.BYTES : 0);
    }

    @Override
    public int codeOf(int character, int position) {
        return character & Text.CODE_MASK;
    }

    /** Only A to Z are folded, since libraries do the same to what the player types. */
    @Override
    public DictionaryKey dictionaryKey(int[] word, int position) {
        int kept = Math.min(word.length, letters);
        char[] bytes = new char[letters * letterSize];
        for (int i = 0; i < word.length; i++) {
            int letter = word[i] & Text.CODE_MASK;
            if (letter >= 'A' && letter <= 'Z') {
                letter = Character.toLowerCase(letter);
            } else if (letter >= Alphabet.END && !isUnicode()) {
                diagnostics.report(
                        Problem.BAD_CHARACTER,
                        position,
                        "The dictionary cannot hold the character @{" + Integer.toHexString(letter)
                                + "}, which is beyond Latin-1; $DICT_CHAR_SIZE=4 would allow it");
                break;
            }
            for (int part = 0; part < letterSize && i < kept; part++) {
                bytes[(i + 1) * letterSize - 1 - part] = (char) (letter >> part * Byte.SIZE & 0xff);
            }
        }
        return new DictionaryKey(new String(bytes), kept, word.length > letters);
    }

    /** The letters that an entry's key holds. */
    public String spellingOf(DictionaryWord word) {
        StringBuilder spelling = new StringBuilder();
        for (int at = 0; at < word.key().length(); at += letterSize) {
            int letter = 0;
            for (int part = 0; part < letterSize; part++) {
                letter = letter << Byte.SIZE | word.key().charAt(at + part);
            }
            if (letter != 0) {
                spelling.appendCodePoint(Character.isValidCodePoint(letter) ? letter : '?');
            }
        }
        return spelling.toString();
    }

    @Override
    public void change(Change change, List<int[]> rows, Program program, int position) {
        diagnostics.report(
                Problem.UNSUPPORTED,
                position,
                "Glulx has no character tables to change: put Zcharacter inside #Ifdef TARGET_ZCODE");
    }
}
