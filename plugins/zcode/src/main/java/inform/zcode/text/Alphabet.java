package inform.zcode.text;

import java.util.Arrays;

/**
 * The three rows of 26 characters that text is written in. A character of the first row costs one Z-character, one of
 * the others a shift as well, and any other an escape of four.
 */
public final class Alphabet {
    static final int ROW_LENGTH = 26;
    static final int SIZE = 3 * ROW_LENGTH;
    /** The last row begins with the escape and the new line, which cannot be replaced. */
    static final int ESCAPE_SLOT = 2 * ROW_LENGTH;

    static final int NEW_LINE_SLOT = ESCAPE_SLOT + 1;
    static final int ABSENT = -1;
    static final int ESCAPE_COST = 4;
    static final char NEW_LINE = 13;
    /** ZSCII codes have ten bits. */
    static final int CODE_COUNT = 1024;

    private static final String STANDARD =
            "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ \r0123456789.,!?_#'\"/\\-:()";

    private final String characters;
    private final byte[] slots = new byte[CODE_COUNT];
    private final short[] spellings = new short[CODE_COUNT];

    Alphabet(String characters) {
        this.characters = characters;
        Arrays.fill(slots, (byte) ABSENT);
        Arrays.fill(spellings, (short) ABSENT);
        spellings[' '] = ZCharacters.SPACE;
        for (int slot = 0; slot < SIZE; slot++) {
            if (slot != ESCAPE_SLOT) {
                slots[characters.charAt(slot)] = (byte) slot;
                spellings[characters.charAt(slot)] = (short) ZCharacters.spellingOf(slot);
            }
        }
    }

    static Alphabet standard() {
        return new Alphabet(STANDARD);
    }

    /** A standard alphabet needs no table in the story. */
    public boolean isStandard() {
        return characters.equals(STANDARD);
    }

    /** The table as the story holds it. Interpreters ignore the new line's entry, which by custom is a caret. */
    public String table() {
        return characters.substring(0, NEW_LINE_SLOT) + '^' + characters.substring(NEW_LINE_SLOT + 1);
    }

    char at(int slot) {
        return characters.charAt(slot);
    }

    int slotOf(int code) {
        return slots[code];
    }

    /** As {@link ZCharacters#spellingOf}; absent for a character that must be escaped. */
    int spellingOf(int code) {
        return spellings[code];
    }

    int costOf(int code) {
        int slot = slots[code];
        if (slot == ABSENT) {
            return code == ' ' ? 1 : ESCAPE_COST;
        }
        return slot < ROW_LENGTH ? 1 : 2;
    }

    /** This alphabet with a character put in a slot. If it had another slot, the displaced character gets that. */
    Alphabet with(int slot, char code) {
        char[] changed = characters.toCharArray();
        if (slots[code] != ABSENT) {
            changed[slots[code]] = changed[slot];
        }
        changed[slot] = code;
        return new Alphabet(new String(changed));
    }
}
