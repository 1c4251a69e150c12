package inform.analyzer.story;

import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Section;
import java.util.ArrayList;
import java.util.List;

/** Reads the lines of the grammar table, in grammar versions 1 to 3. */
final class GrammarLines {
    /**
     * One line.
     *
     * @param routines the values of the routines that its tokens hold; versions 1 and 3 keep those in a table apart
     * @param words the addresses of its prepositions
     */
    record Line(int verb, int address, int end, int action, List<Integer> routines, List<Integer> words) {}

    private static final int END_OF_LINE = 15;
    private static final int TOKEN_DATA_KIND = 0xC0;
    private static final int WORD_DATA = 0x40;
    private static final int ROUTINE_DATA = 0x80;
    private static final int ACTION_MASK = 0x3FF;
    private static final int V1_LINE_BYTES = 8;
    private static final int V1_FIRST_PREPOSITION = 180;
    private static final int V3_COUNT_SHIFT = 11;

    private final Memory memory;
    private final boolean glulx;
    private final int version;
    private final int wordSize;
    private final Section prepositions;

    GrammarLines(DebugFile debug, Memory memory) {
        this.memory = memory;
        this.glulx = debug.machine().isGlulx();
        this.version = glulx ? 2 : debug.constant("Grammar__Version", 2);
        this.wordSize = memory.wordSize();
        int start = debug.constant("#adjectives_table", 0);
        int end = debug.section("dictionary").map(Section::address).orElse(0);
        this.prepositions = new Section("adjectives table", start, end);
    }

    /** Throws {@link Memory.Unreadable} if the table is not in its format. */
    List<Line> read(Section table) {
        List<Line> lines = new ArrayList<>();
        int pointers = table.address() + (glulx ? wordSize : 0);
        // Z-code has no count: the pointers end where the lowest grammar that they point to begins.
        int end = glulx ? pointers + memory.word(table.address()) * wordSize : table.end();
        for (int pointer = pointers; pointer < end; pointer += wordSize) {
            int verb = memory.word(pointer);
            if (verb <= pointer || verb >= table.end()) {
                throw new Memory.Unreadable(pointer);
            }
            end = Math.min(end, verb);
            int address = verb + 1;
            for (int left = memory.u8(verb); left > 0; left--) {
                lines.add(line((pointer - pointers) / wordSize, address));
                address = lines.get(lines.size() - 1).end();
            }
        }
        return lines;
    }

    private Line line(int verb, int address) {
        return switch (version) {
            case 1 -> fixedLine(verb, address);
            case 3 -> compactLine(verb, address);
            default -> usualLine(verb, address);
        };
    }

    private Line usualLine(int verb, int start) {
        List<Integer> routines = new ArrayList<>();
        List<Integer> words = new ArrayList<>();
        int address = start + (glulx ? Short.BYTES + 1 : Short.BYTES);
        for (; memory.u8(address) != END_OF_LINE; address += 1 + wordSize) {
            switch (memory.u8(address) & TOKEN_DATA_KIND) {
                case ROUTINE_DATA -> routines.add(memory.word(address + 1));
                case WORD_DATA -> words.add(memory.word(address + 1));
                default -> {}
            }
        }
        return new Line(verb, start, address + 1, memory.u16(start) & (glulx ? -1 : ACTION_MASK), routines, words);
    }

    private Line fixedLine(int verb, int start) {
        List<Integer> words = new ArrayList<>();
        for (int token = start + 1; token < start + V1_LINE_BYTES - 1; token++) {
            for (int entry = prepositions.address();
                    memory.u8(token) >= V1_FIRST_PREPOSITION && entry + 2 * wordSize <= prepositions.end();
                    entry += 2 * wordSize) {
                if (memory.word(entry + wordSize) == memory.u8(token)) {
                    words.add(memory.word(entry));
                }
            }
        }
        return new Line(verb, start, start + V1_LINE_BYTES, memory.u8(start + V1_LINE_BYTES - 1), List.of(), words);
    }

    private Line compactLine(int verb, int start) {
        int end = start + Short.BYTES * (1 + (memory.u16(start) >> V3_COUNT_SHIFT));
        List<Integer> words = new ArrayList<>();
        for (int token = start + Short.BYTES; token < end; token += Short.BYTES) {
            if ((memory.u8(token) & TOKEN_DATA_KIND) == WORD_DATA) {
                words.add(memory.word(prepositions.address() + memory.u8(token + 1) * wordSize));
            }
        }
        return new Line(verb, start, end, memory.u16(start) & ACTION_MASK, List.of(), words);
    }
}
