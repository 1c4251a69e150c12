package inform.analyzer.story;

import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Section;
import inform.analyzer.model.Symbol;

/** Decodes a Z-code story of any version. */
final class ZDecoder implements MachineDecoder {
    private static final int INITIAL_PC = 0x06;
    private static final int DICTIONARY = 0x08;

    private static final int GLOBALS = 0x0C;
    private static final int STRINGS_OFFSET = 0x2A;
    private static final int OFFSET_UNIT = 8;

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
        new ZRoutineDecoder(memory, opcodes, routine, findings).decode(version, memory.u16(GLOBALS));
    }

    @Override
    public void decodeObject(Symbol object, Findings findings, ObjectTable table) {
        table.add(object, new ZObjectDecoder(memory, version, object, findings).decode(text));
    }

    @Override
    public Dictionary dictionary() {
        int start = memory.u16(DICTIONARY);
        int entryLength = start + 1 + memory.u8(start);
        int count = memory.u16(entryLength + 1);
        int first = entryLength + 1 + Short.BYTES;
        memory.check(first, count * memory.u8(entryLength));
        return new Dictionary(first, count, memory.u8(entryLength), version <= 3 ? 4 : 6, 1);
    }

    @Override
    public int stringAddress(int value) {
        int offset = version == 6 || version == 7 ? memory.u16(STRINGS_OFFSET) * OFFSET_UNIT : 0;
        return value * debug.machine().packing() + offset;
    }

    @Override
    public int endOfString(int address) {
        return ZText.end(memory, address);
    }

    @Override
    public String text(int address) {
        return text.decode(address);
    }

    /** No section is recorded for these: they follow the dictionary's last word. */
    @Override
    public Section staticArrays() {
        Dictionary dictionary = dictionary();
        int wordsEnd = dictionary.firstEntry() + dictionary.count() * dictionary.entryBytes();
        int codeStart = debug.section("code area").map(Section::address).orElse(wordsEnd);
        return new Section("static array space", wordsEnd, Math.max(wordsEnd, codeStart));
    }
}
