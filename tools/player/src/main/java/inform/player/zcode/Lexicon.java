package inform.player.zcode;

import java.util.ArrayList;
import java.util.List;

/** Splits a command into words, and looks them up in a dictionary. */
final class Lexicon {
    private static final int PADDING = 5;

    /** Where a dictionary's entries are. They are sorted unless its count is negative. */
    record Entries(int first, int size, int count, boolean sorted) {
        static Entries of(Memory memory, int dictionary) {
            int at = dictionary + 1 + memory.u8(dictionary);
            int count = (short) memory.u16(at + 1);
            return new Entries(at + 3, memory.u8(at), Math.abs(count), count >= 0);
        }

        int address(int index) {
            return first + index * size;
        }
    }

    private final Memory memory;
    private final Text text;
    /** The length of an encoded word, in words of memory. */
    private final int words;

    Lexicon(Memory memory, Text text) {
        this.memory = memory;
        this.text = text;
        words = memory.version == 3 ? 2 : 3;
    }

    /** With a dictionary of 0 it uses the story's own. */
    void tokenise(int buffer, int parse, int given, boolean keepUnknown) {
        int dictionary = given != 0 ? given : memory.u16(Memory.DICTIONARY);
        int at = buffer + (memory.version <= 4 ? 1 : 2);
        int end = memory.version <= 4 ? zeroAfter(at) : at + memory.u8(buffer + 1);
        int count = 0;
        while (at < end && count < memory.u8(parse)) {
            int length = wordLength(dictionary, at, end);
            int entry = length == 0 ? 0 : find(Entries.of(memory, dictionary), encode(at, length));
            int slot = parse + 2 + 4 * count;
            if (length > 0 && (entry != 0 || !keepUnknown)) {
                memory.set16(slot, entry);
                memory.set8(slot + 2, length);
                memory.set8(slot + 3, at - buffer);
            }
            count += Math.min(1, length);
            at += Math.max(1, length);
        }
        memory.set8(parse + 1, count);
    }

    private int zeroAfter(int start) {
        int at = start;
        while (memory.u8(at) != 0) {
            at++;
        }
        return at;
    }

    /** 0 at a space. A separator is a word by itself. */
    private int wordLength(int dictionary, int start, int end) {
        int at = start;
        while (at < end && memory.u8(at) != ' ' && !isSeparator(dictionary, memory.u8(at))) {
            at++;
        }
        return at == start && memory.u8(at) != ' ' ? 1 : at - start;
    }

    private boolean isSeparator(int dictionary, int character) {
        for (int i = memory.u8(dictionary); i > 0; i--) {
            if (memory.u8(dictionary + i) == character) {
                return true;
            }
        }
        return false;
    }

    private int find(Entries entries, long key) {
        int low = 0;
        int high = entries.count;
        while (low < high) {
            int index = entries.sorted ? low + high >>> 1 : low;
            long found = 0;
            for (int i = 0; i < words; i++) {
                found = found << Short.SIZE | memory.u16(entries.address(index) + 2 * i);
            }
            if (found == key) {
                return entries.address(index);
            } else if (found < key || !entries.sorted) {
                low = index + 1;
            } else {
                high = index;
            }
        }
        return 0;
    }

    void encodeTo(int destination, int source, int length) {
        long key = encode(source, length);
        for (int i = 0; i < words; i++) {
            memory.set16(destination + 2 * i, (int) (key >> (words - 1 - i) * Short.SIZE));
        }
    }

    private long encode(int source, int length) {
        List<Integer> characters = new ArrayList<>();
        for (int i = 0; i < length && characters.size() < 3 * words; i++) {
            characters.addAll(spell(memory.u8(source + i)));
        }
        long key = 0;
        for (int i = 0; i < 3 * words; i++) {
            key = key << (i % 3 == 0 ? 6 : 5) | (i < characters.size() ? characters.get(i) : PADDING);
        }
        return key | Text.LAST_WORD;
    }

    private List<Integer> spell(int zscii) {
        for (int index = 0; index < 3 * Text.ROW && zscii != ' '; index++) {
            if (index != 2 * Text.ROW && text.letter(index) == zscii) {
                int letter = Text.FIRST_LETTER + index % Text.ROW;
                return index < Text.ROW ? List.of(letter) : List.of(3 + index / Text.ROW, letter);
            }
        }
        return zscii == ' ' ? List.of(0) : List.of(5, Text.FIRST_LETTER, zscii >> 5, zscii & 0x1F);
    }
}
