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

    private final DebugFile debug;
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
    }

    @Override
    public int entryAddress() {
        return memory.word(START_FUNCTION);
    }

    @Override
    public void decodeRoutine(Symbol routine, Findings findings) {
        new GlulxRoutineDecoder(memory, opcodes, routine, findings).decode();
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
    public Section staticArrays() {
        return debug.section("static array space").orElse(new Section("static array space", 0, 0));
    }
}
