package inform.player.glulx;

import inform.player.io.Span;
import inform.player.machine.Contents;
import inform.player.machine.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Reads the strings, objects and dictionary of a Glulx story that Inform compiled. */
final class GlulxContents implements Contents {
    private static final int PROPERTY_ENTRY = 10;
    // The words of an object that follow its type and attributes.
    private static final int NAME = 1;
    private static final int PROPERTIES = 2;
    private static final int PARENT = 3;

    private final Memory memory;
    private final Map<String, Integer> settings;

    GlulxContents(Memory memory, Map<String, Integer> settings) {
        this.memory = memory;
        this.settings = settings;
    }

    @Override
    public int wordSize() {
        return Integer.BYTES;
    }

    @Override
    public int byteAt(int address) {
        return memory.u8(address);
    }

    @Override
    public int wordAt(int address) {
        return memory.u32(address);
    }

    @Override
    public int codeOf(int routine) {
        return new Header(memory, routine).code;
    }

    @Override
    public int routineAddress(int value) {
        return value;
    }

    @Override
    public int textAddress(int value) {
        return value;
    }

    @Override
    public Passage textAt(int address) {
        StringBuilder text = new StringBuilder();
        int end =
                switch (memory.u8(address)) {
                    case 0xE0 -> append(text, address + 1, 1, Integer.MAX_VALUE);
                    case 0xE1 -> decompress(text, address + 1);
                    case 0xE2 -> append(text, address + 4, 4, Integer.MAX_VALUE);
                    default -> throw new Fault(Fault.hex(address) + " is not a string");
                };
        return new Passage(text.toString(), end);
    }

    /** Adds characters up to a zero, and returns the address after that. */
    private int append(StringBuilder text, int start, int width, int most) {
        int at = start;
        for (int i = 0; i < most; i++, at += width) {
            int character = width == 1 ? memory.u8(at) : memory.u32(at);
            if (character == 0) {
                break;
            }
            text.appendCodePoint(Span.shown(character));
        }
        return at + width;
    }

    private int decompress(StringBuilder text, int start) {
        int root = memory.u32(memory.u32(Printer.TABLE_FIELD) + 8);
        if (memory.u8(root) > 1) {
            throw new Fault("the decoding table cannot end a string");
        }
        long bit = 0;
        for (int node = root; memory.u8(node) != 1; ) {
            int type = memory.u8(node);
            switch (type) {
                case 0 -> node = memory.u32(node + 1 + 4 * (memory.u8(start + (int) (bit >> 3)) >> (bit++ & 7) & 1));
                case 2, 4 -> append(text, node + 1, type == 2 ? 1 : 4, 1);
                case 3, 5 -> append(text, node + 1, type == 3 ? 1 : 4, Integer.MAX_VALUE);
                default -> text.append('@');
            }
            node = type == 0 ? node : root;
        }
        return start + (int) (bit + 7 >> 3);
    }

    private int field(int object, int index) {
        return memory.u32(object + 1 + settings.getOrDefault("NUM_ATTR_BYTES", 7) + 4 * index);
    }

    @Override
    public int parent(int object) {
        return field(object, PARENT);
    }

    @Override
    public Map<Integer, int[]> properties(int object) {
        Map<Integer, int[]> properties = new LinkedHashMap<>();
        int table = field(object, PROPERTIES);
        for (int i = 0; i < memory.u32(table); i++) {
            int entry = table + 4 + i * PROPERTY_ENTRY;
            int[] words = new int[memory.u16(entry + 2)];
            Arrays.setAll(words, index -> memory.u32(memory.u32(entry + 4) + 4 * index));
            properties.put(memory.u16(entry), words);
        }
        return properties;
    }

    @Override
    public String shortName(int object) {
        return textAt(field(object, NAME)).text();
    }

    @Override
    public List<Word> dictionary() {
        int table = settings.getOrDefault("dictionary", 0);
        int width = settings.getOrDefault("DICT_CHAR_SIZE", 1) == 1 ? 1 : 4;
        int length = settings.getOrDefault("DICT_WORD_SIZE", 9);
        int flags = width * (1 + length);
        List<Word> words = new ArrayList<>();
        for (int i = 0; table != 0 && i < memory.u32(table); i++) {
            int entry = table + 4 + i * (flags + (width == 1 ? 6 : 8));
            StringBuilder text = new StringBuilder();
            append(text, entry + width, width, length);
            // Verbs count down from $FFFF or, from older compilers, $FF.
            int stored = memory.u16(entry + flags + 2);
            int verb = (stored > 0xFF ? 0xFFFF : 0xFF) - stored;
            boolean isVerb = (memory.u16(entry + flags) & 1) != 0;
            words.add(new Word(entry, text.toString(), isVerb ? OptionalInt.of(verb) : OptionalInt.empty()));
        }
        return words;
    }
}
