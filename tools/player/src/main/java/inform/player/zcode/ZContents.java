package inform.player.zcode;

import inform.player.machine.Contents;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Reads the strings, objects and dictionary of a Z-code story that Inform compiled. */
record ZContents(Memory memory, Text text, ObjectTable objects) implements Contents {
    /** The common property that holds the address of an object's individual ones. */
    private static final int INDIVIDUALS = 3;

    private static final int PRIVATE = 0x8000;

    @Override
    public int wordSize() {
        return Short.BYTES;
    }

    @Override
    public int byteAt(int address) {
        return memory.u8(address);
    }

    @Override
    public int wordAt(int address) {
        return memory.u16(address);
    }

    @Override
    public int codeOf(int routine) {
        return routine + 1 + (memory.version <= 4 ? 2 * memory.u8(routine) : 0);
    }

    @Override
    public int routineAddress(int value) {
        return memory.routineAddress(value);
    }

    @Override
    public int textAddress(int value) {
        return memory.stringAddress(value);
    }

    @Override
    public Passage textAt(int address) {
        StringBuilder letters = new StringBuilder();
        text.decode(address, text.into(letters));
        return new Passage(letters.toString(), Text.endOf(memory, address) + memory.scale - 1 & -memory.scale);
    }

    @Override
    public int parent(int object) {
        return objects.parent(object);
    }

    @Override
    public Map<Integer, int[]> properties(int object) {
        Map<Integer, int[]> properties = new LinkedHashMap<>();
        int number = objects.next(object, 0);
        for (; number != 0 && !properties.containsKey(number); number = objects.next(object, number)) {
            int data = objects.address(object, number);
            properties.put(number, words(data, objects.length(data)));
        }
        int[] individuals = properties.remove(INDIVIDUALS);
        int at = individuals == null || individuals.length == 0 ? 0 : individuals[0];
        for (; at != 0 && memory.u16(at) != 0; at += 3 + memory.u8(at + 2)) {
            properties.put(memory.u16(at) & ~PRIVATE, words(at + 3, memory.u8(at + 2)));
        }
        return properties;
    }

    private int[] words(int address, int bytes) {
        return IntStream.range(0, bytes / 2)
                .map(i -> memory.u16(address + 2 * i))
                .toArray();
    }

    @Override
    public String shortName(int object) {
        StringBuilder name = new StringBuilder();
        objects.shortName(object, text.into(name));
        return name.toString();
    }

    @Override
    public List<Word> dictionary() {
        Lexicon.Entries entries = Lexicon.Entries.of(memory, memory.u16(Memory.DICTIONARY));
        List<Word> words = new ArrayList<>();
        for (int i = 0; i < entries.count(); i++) {
            int entry = entries.address(i);
            int flags = entry + (memory.version == 3 ? 4 : 6);
            // Verbs count down from 255.
            OptionalInt verb =
                    (memory.u8(flags) & 1) != 0 ? OptionalInt.of(0xFF - memory.u8(flags + 1)) : OptionalInt.empty();
            words.add(new Word(entry, textAt(entry).text(), verb));
        }
        return words;
    }
}
