package inform.analyzer.story;

import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Section;
import inform.analyzer.model.Symbol;

/** Decodes a Z-code story of any version. */
final class ZDecoder implements MachineDecoder {
    private static final int INITIAL_PC = 0x06;
    private static final int DICTIONARY = 0x08;

    private final DebugFile debug;
    private final Memory memory;
    private final int version;

    private final ZText text;
    private final ZOpcodes opcodes;

    ZDecoder(DebugFile debug, Memory memory) {
        this.debug = debug;
        this.memory = memory;
        this.version = debug.machine().zVersion();

        this.text = new ZText(memory, version);
        this.opcodes = new ZOpcodes(version);
    }

    @Override
    public int entryAddress() {
        int start = memory.u16(INITIAL_PC);
        return version == 6 ? debug.machine().routineAddress(start) : start;
    }

    @Override
    public void decodeRoutine(Symbol routine, Findings findings) {
        new ZRoutineDecoder(memory, opcodes, routine, findings).decode(version);
    }

    @Override
    public void decodeObject(Symbol object, Findings findings, ObjectTable table) {
        table.add(object, new ZObjectDecoder(memory, version, object, findings).decode(text));
    }

    /** No section is recorded for these: they follow the dictionary's last word. */
    @Override
    public Section staticArrays() {
        int dictionary = memory.u16(DICTIONARY);
        int entryLength = dictionary + 1 + memory.u8(dictionary);
        int wordsEnd = entryLength + 1 + Short.BYTES + memory.u8(entryLength) * memory.u16(entryLength + 1);
        int codeStart = debug.section("code area").map(Section::address).orElse(wordsEnd);
        return new Section("static array space", wordsEnd, Math.max(wordsEnd, codeStart));
    }
}
