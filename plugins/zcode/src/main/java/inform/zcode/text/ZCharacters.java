package inform.zcode.text;

import java.util.Arrays;

/** A run of five-bit Z-characters, which a story packs three to a word. */
final class ZCharacters {
    static final int PER_WORD = 3;
    static final int SPACE = 0;

    private static final int BITS = 5;
    private static final int MASK = (1 << BITS) - 1;
    private static final int LAST_WORD = 0x8000;
    private static final int FIRST_ABBREVIATION_BANK = 1;
    /** A shift to row n is this plus n. */
    private static final int SHIFT_BASE = 3;

    private static final int PADDING = SHIFT_BASE + 2;
    private static final int FIRST_LETTER = 6;

    private byte[] items = new byte[32];
    private int size;

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    void addCharacter(int code, Alphabet alphabet) {
        int spelling = alphabet.spellingOf(code);
        if (spelling == Alphabet.ABSENT) {
            addEscape(code);
            return;
        }
        // A test for the shift would be mispredicted in every sentence.
        reserve(2);
        items[size] = (byte) (spelling >> BITS);
        size += Integer.signum(spelling >> BITS);
        items[size++] = (byte) (spelling & MASK);
    }

    /** The Z-character for a slot of the alphabet, with any shift in the bits above it. */
    static int spellingOf(int slot) {
        int shift = slot < Alphabet.ROW_LENGTH ? 0 : SHIFT_BASE + slot / Alphabet.ROW_LENGTH;
        return shift << BITS | FIRST_LETTER + slot % Alphabet.ROW_LENGTH;
    }

    /** In the dictionary even a space is escaped, since that is how interpreters encode what is not in the alphabet. */
    void addLetter(int code, Alphabet alphabet) {
        if (code == ' ') {
            addEscape(code);
        } else {
            addCharacter(code, alphabet);
        }
    }

    void addAbbreviation(int number) {
        add(FIRST_ABBREVIATION_BANK + (number >> BITS));
        add(number & MASK);
    }

    private void addEscape(int code) {
        add(spellingOf(Alphabet.ESCAPE_SLOT) >> BITS);
        add(spellingOf(Alphabet.ESCAPE_SLOT) & MASK);
        add(code >> BITS);
        add(code & MASK);
    }

    private void add(int item) {
        reserve(1);
        items[size++] = (byte) item;
    }

    private void reserve(int more) {
        if (size + more > items.length) {
            items = Arrays.copyOf(items, items.length * 2);
        }
    }

    /** The bytes that hold this many Z-characters. Even an empty text takes a word. */
    static int bytesFor(int count) {
        return Math.max(1, (count + PER_WORD - 1) / PER_WORD) * Short.BYTES;
    }

    /** Truncates or pads the run to fill {@code length} bytes. */
    byte[] pack(int length) {
        byte[] bytes = new byte[length];
        int next = 0;
        for (int offset = 0; offset < length; offset += Short.BYTES) {
            int word = 0;
            for (int i = 0; i < PER_WORD; i++, next++) {
                word = word << BITS | (next < size ? items[next] : PADDING);
            }
            word |= offset + Short.BYTES == length ? LAST_WORD : 0;
            bytes[offset] = (byte) (word >> Byte.SIZE);
            bytes[offset + 1] = (byte) word;
        }
        return bytes;
    }

    /** The whole characters in a dictionary key, as ZSCII. */
    static String unpackKey(String key, Alphabet alphabet) {
        int[] run = new int[key.length() / Short.BYTES * PER_WORD];
        for (int i = 0; i < run.length; i++) {
            int offset = i / PER_WORD * Short.BYTES;
            int word = key.charAt(offset) << Byte.SIZE | key.charAt(offset + 1);
            run[i] = word >> BITS * (PER_WORD - 1 - i % PER_WORD) & MASK;
        }
        StringBuilder codes = new StringBuilder();
        int row = 0;
        for (int i = 0; i < run.length; i++) {
            if (run[i] < FIRST_LETTER) {
                row = Math.max(0, run[i] - SHIFT_BASE);
                continue;
            }
            int slot = row * Alphabet.ROW_LENGTH + run[i] - FIRST_LETTER;
            row = 0;
            if (slot != Alphabet.ESCAPE_SLOT) {
                codes.append(alphabet.at(slot));
            } else if (i + 2 < run.length) {
                codes.append((char) (run[++i] << BITS | run[++i]));
            } else {
                break;
            }
        }
        return codes.toString();
    }
}
