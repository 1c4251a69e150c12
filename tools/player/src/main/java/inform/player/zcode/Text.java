package inform.player.zcode;

import inform.player.io.Span;
import inform.player.machine.Fault;
import java.util.function.IntConsumer;

/** Z-characters, ZSCII and Unicode. */
final class Text {
    static final int NEW_LINE = 13;
    static final int ROW = 26;
    /** The first Z-character that stands for a letter. In the third alphabet it begins a ZSCII code instead. */
    static final int FIRST_LETTER = 6;

    static final int LAST_WORD = 0x8000;

    private static final int FIRST_EXTRA = 155;
    private static final int UNICODE_TABLE_WORD = 3;
    private static final String ALPHABETS =
            "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ \r0123456789.,!?_#'\"/\\-:()";
    private static final String USUAL_EXTRAS = "äöüÄÖÜß»«ëïÿËÏáéíóúýÁÉÍÓÚÝàèìòùÀÈÌÒÙâêîôûÂÊÎÔÛåÅøØãñõÃÑÕæÆçÇþðÞÐ£œŒ¡¿";

    private final Memory memory;

    Text(Memory memory) {
        this.memory = memory;
    }

    static int endOf(Memory memory, int address) {
        int at = address;
        while (memory.u16(at) < LAST_WORD) {
            at += 2;
        }
        return at + 2;
    }

    /** Gives a string's ZSCII codes. */
    void decode(int address, IntConsumer out) {
        decode(address, out, false);
    }

    private void decode(int address, IntConsumer out, boolean abbreviated) {
        int count = (endOf(memory, address) - address) / 2 * 3;
        int alphabet = 0;
        for (int i = 0; i < count; i++) {
            int z = characterAt(address, i);
            if (z == 0) {
                out.accept(' ');
            } else if (z <= 3 && ++i < count) {
                if (abbreviated) {
                    throw new Fault("an abbreviation holds another abbreviation");
                }
                int entry = memory.u16(Memory.ABBREVIATIONS) + 2 * (32 * (z - 1) + characterAt(address, i));
                decode(2 * memory.u16(entry), out, true);
            } else if (z == FIRST_LETTER && alphabet == 2) {
                i += 2;
                if (i < count) {
                    out.accept(characterAt(address, i - 1) << 5 | characterAt(address, i));
                }
            } else if (z >= FIRST_LETTER) {
                out.accept(letter(alphabet * ROW + z - FIRST_LETTER));
            }
            alphabet = z == 4 ? 1 : z == 5 ? 2 : 0;
        }
    }

    private int characterAt(int address, int index) {
        return memory.u16(address + index / 3 * 2) >> 10 - index % 3 * 5 & 0x1F;
    }

    /** The ZSCII code at a place in the three alphabets. */
    int letter(int index) {
        int table = memory.version >= 5 ? memory.u16(Memory.ALPHABET) : 0;
        return table == 0 || index == 2 * ROW + 1 ? ALPHABETS.charAt(index) : memory.u8(table + index);
    }

    boolean isPrintable(int zscii) {
        boolean isSpacing = memory.version == 6 && (zscii == 9 || zscii == 11);
        return zscii == 0 || isSpacing || unicodeOf(zscii) != '?' || zscii == '?';
    }

    int unicodeOf(int zscii) {
        if (zscii == NEW_LINE) {
            return '\n';
        } else if (zscii >= ' ' && zscii <= '~') {
            return zscii;
        } else if (memory.version == 6 && (zscii == 9 || zscii == 11)) {
            return ' ';
        }
        int index = zscii - FIRST_EXTRA;
        int table = unicodeTable();
        if (index < 0 || index >= (table == 0 ? USUAL_EXTRAS.length() : memory.u8(table))) {
            return '?';
        }
        return table == 0 ? USUAL_EXTRAS.charAt(index) : Span.shown(memory.u16(table + 1 + 2 * index));
    }

    /** 0 if the story has no code for it. */
    int zsciiOf(int unicode) {
        if (unicode >= ' ' && unicode <= '~') {
            return unicode;
        }
        for (int zscii = FIRST_EXTRA; zscii <= 0xFF; zscii++) {
            if (unicodeOf(zscii) == unicode) {
                return zscii;
            }
        }
        return 0;
    }

    private int unicodeTable() {
        int extension = memory.version >= 5 ? memory.u16(Memory.EXTENSION) : 0;
        boolean present = extension != 0 && memory.u16(extension) >= UNICODE_TABLE_WORD;
        return present ? memory.u16(extension + 2 * UNICODE_TABLE_WORD) : 0;
    }

    /** A sink for ZSCII codes that adds them to a Java string. */
    IntConsumer into(StringBuilder text) {
        return zscii -> text.append(zscii == 0 ? "" : Character.toString(unicodeOf(zscii)));
    }
}
