package inform.analyzer.story;

import java.util.ArrayDeque;
import java.util.Deque;

/** Decodes Z-encoded text (Standard 1.1, section 3). */
final class ZText {
    private static final String ALPHABETS =
            "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ \n0123456789.,!?_#'\"/\\-:()";
    private static final String DEFAULT_EXTRA_CHARACTERS =
            "äöüÄÖÜß»«ëïÿËÏáéíóúýÁÉÍÓÚÝàèìòùÀÈÌÒÙâêîôûÂÊÎÔÛåÅøØãñõÃÑÕæÆçÇþðÞÐ£œŒ¡¿";
    private static final int ABBREVIATIONS = 0x18;
    private static final int ALPHABET_TABLE = 0x34;
    private static final int HEADER_EXTENSION = 0x36;
    private static final int UNICODE_TABLE_WORD = 3;
    private static final int LAST_WORD = 0x8000;
    private static final int BITS = 5;
    private static final int CODES = 1 << BITS;
    private static final int LAST_ABBREVIATION_CODE = 3;
    private static final int FIRST_LETTER = 6;
    private static final int ALPHABET_LENGTH = 26;
    private static final int PUNCTUATION = 2;
    private static final int FIRST_EXTRA_CHARACTER = 155;
    private static final int LONGEST_TEXT_BYTES = 510;

    private final Memory memory;
    private final int version;

    ZText(Memory memory, int version) {
        this.memory = memory;
        this.version = version;
    }

    /** The address after the text that starts here. */
    static int end(Memory memory, int start) {
        int address = start;
        while ((memory.u16(address) & LAST_WORD) == 0) {
            address += Short.BYTES;
        }
        return address + Short.BYTES;
    }

    String decode(int address) {
        StringBuilder text = new StringBuilder();
        decode(address, text, true);
        return text.toString();
    }

    private void decode(int address, StringBuilder text, boolean mayAbbreviate) {
        Deque<Integer> codes = codes(address);
        int alphabet = 0;
        while (!codes.isEmpty()) {
            int code = codes.remove();
            if (code > LAST_ABBREVIATION_CODE && code < FIRST_LETTER) {
                alphabet = code - LAST_ABBREVIATION_CODE;
                continue;
            }
            if (code == 0) {
                text.append(' ');
            } else if (code <= LAST_ABBREVIATION_CODE) {
                if (mayAbbreviate && !codes.isEmpty()) {
                    int entry = memory.u16(ABBREVIATIONS) + Short.BYTES * (CODES * (code - 1) + codes.remove());
                    decode(memory.u16(entry) * Short.BYTES, text, false);
                }
            } else if (alphabet != PUNCTUATION || code != FIRST_LETTER) {
                text.append(letter(alphabet * ALPHABET_LENGTH + code - FIRST_LETTER));
            } else if (codes.size() >= 2) {
                text.append(character(codes.remove() << BITS | codes.remove()));
            }
            alphabet = 0;
        }
    }

    private Deque<Integer> codes(int start) {
        Deque<Integer> codes = new ArrayDeque<>();
        int word = 0;
        for (int offset = 0; (word & LAST_WORD) == 0 && offset < LONGEST_TEXT_BYTES; offset += Short.BYTES) {
            word = memory.u16(start + offset);
            for (int shift = 2 * BITS; shift >= 0; shift -= BITS) {
                codes.add((word >> shift) % CODES);
            }
        }
        return codes;
    }

    private char letter(int index) {
        int table = version >= 5 ? memory.u16(ALPHABET_TABLE) : 0;
        char standard = ALPHABETS.charAt(index);
        return table == 0 || standard == '\n' ? standard : character(memory.u8(table + index));
    }

    private char character(int zscii) {
        int index = zscii - FIRST_EXTRA_CHARACTER;
        if (index < 0) {
            return (char) zscii;
        }
        int table = unicodeTable();
        if (table != 0) {
            return index < memory.u8(table) ? (char) memory.u16(table + 1 + index * Short.BYTES) : '?';
        }
        return index < DEFAULT_EXTRA_CHARACTERS.length() ? DEFAULT_EXTRA_CHARACTERS.charAt(index) : '?';
    }

    private int unicodeTable() {
        int extension = version >= 5 ? memory.u16(HEADER_EXTENSION) : 0;
        boolean present = extension != 0 && memory.u16(extension) >= UNICODE_TABLE_WORD;
        return present ? memory.u16(extension + UNICODE_TABLE_WORD * Short.BYTES) : 0;
    }
}
