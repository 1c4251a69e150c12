package inform.analyzer.story;

import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Section;
import inform.analyzer.model.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Decodes a Glulx story, whose objects are laid out as the Glulx Inform Technical Reference describes. */
final class GlulxDecoder implements MachineDecoder {
    private static final int START_FUNCTION = 0x18;
    private static final int DEFAULT_ATTRIBUTE_BYTES = 7;
    private static final int NAME_FIELD = 1;
    private static final int PROPERTIES_FIELD = 2;
    private static final int PARENT_FIELD = 3;
    private static final int FIELDS = 6;
    private static final int PROPERTY_ENTRY_BYTES = 10;

    private static final int HEADER_BYTES = 60;
    private static final int DEFAULT_WORD_SIZE = 9;

    private final DebugFile debug;
    private final boolean shortAddresses;
    private final Memory memory;
    private final int attributeBytes;
    private final int entryBytes;
    private final GlulxText text;
    private final GlulxOpcodes opcodes = new GlulxOpcodes();

    GlulxDecoder(DebugFile debug, Memory memory) {
        this.debug = debug;
        this.memory = memory;
        this.attributeBytes = debug.constant("NUM_ATTR_BYTES", DEFAULT_ATTRIBUTE_BYTES);
        this.entryBytes = debug.constant("GOBJ_TOTAL_LENGTH", 1 + attributeBytes + FIELDS * Integer.BYTES);
        this.text = new GlulxText(memory);
        // Inform 6 has all its code straight after the header, and gives every address four bytes. i6 does neither.
        List<Section> code = debug.sections().stream()
                .filter(section -> section.type().equals("code area"))
                .toList();
        this.shortAddresses = code.size() != 1 || code.get(0).address() != HEADER_BYTES;
    }

    @Override
    public int entryAddress() {
        return memory.word(START_FUNCTION);
    }

    @Override
    public void decodeRoutine(Symbol routine, Findings findings) {
        new GlulxRoutineDecoder(memory, opcodes, routine, findings, shortAddresses).decode();
    }

    @Override
    public void decodeObject(Symbol object, Findings findings, ObjectTable table) {
        int properties = field(object, PROPERTIES_FIELD);
        int count = memory.word(properties);
        memory.check(properties, count);
        // The attributes that a class passes on lie just before its table.
        int start = properties - (object.kind() == Kind.CLASS ? attributeBytes : 0);
        int tableBytes = properties - start + Integer.BYTES + count * PROPERTY_ENTRY_BYTES;
        findings.explain(start, tableBytes);
        List<Integer> classList = new ArrayList<>();
        int valueBytes = 0;
        for (int i = 0; i < count; i++) {
            valueBytes +=
                    decodeProperty(object, properties + Integer.BYTES + i * PROPERTY_ENTRY_BYTES, classList, findings);
        }
        findings.belongings().use(object, field(object, NAME_FIELD));
        String shortName = text.decode(field(object, NAME_FIELD));
        table.add(
                object,
                new ObjectTable.Entry(
                        shortName, field(object, PARENT_FIELD), classList, entryBytes + tableBytes + valueBytes));
    }

    /** Returns the size of the property's values. */
    private int decodeProperty(Symbol object, int entry, List<Integer> classList, Findings findings) {
        int number = memory.u16(entry);
        int bytes = memory.u16(entry + Short.BYTES) * Integer.BYTES;
        int address = memory.word(entry + 2 * Short.BYTES);
        findings.property(object, number, address, bytes);
        for (int offset = 0; number == ObjectTable.CLASSES_PROPERTY && offset < bytes; offset += Integer.BYTES) {
            classList.add(memory.word(address + offset));
        }
        return bytes;
    }

    private int field(Symbol object, int index) {
        return memory.word(object.value() + 1 + attributeBytes + index * Integer.BYTES);
    }

    @Override
    public Dictionary dictionary() {
        int letterBytes = debug.constant("DICT_CHAR_SIZE", 1) == 1 ? 1 : Integer.BYTES;
        int keyBytes = letterBytes * (1 + debug.constant("DICT_WORD_SIZE", DEFAULT_WORD_SIZE));
        int wordBytes = keyBytes + Short.BYTES * (letterBytes == 1 ? 3 : 4);
        Section section = debug.section("dictionary").orElse(new Section("dictionary", 0, 0));
        int count = section.bytes() < Integer.BYTES ? 0 : memory.word(section.address());
        boolean fits = keyBytes > 0 && count >= 0 && (long) count * wordBytes <= section.bytes();
        return new Dictionary(section.address() + Integer.BYTES, fits ? count : 0, wordBytes, keyBytes, Short.BYTES);
    }

    @Override
    public int stringAddress(int value) {
        return value;
    }

    @Override
    public int endOfString(int address) {
        return text.end(address);
    }

    @Override
    public String text(int address) {
        return text.decode(address);
    }

    @Override
    public Section staticArrays() {
        return debug.section("static array space").orElse(new Section("static array space", 0, 0));
    }
}
