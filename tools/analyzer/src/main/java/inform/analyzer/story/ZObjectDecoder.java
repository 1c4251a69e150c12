package inform.analyzer.story;

import inform.analyzer.model.Kind;
import inform.analyzer.model.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Decodes one Z-code object: its entry, its properties and, for a class, those that its instances inherit. */
final class ZObjectDecoder {
    private static final int OBJECT_TABLE = 0x0A;
    private static final int INDIVIDUALS_PROPERTY = 3;
    private static final int CLASS_ATTRIBUTE_BYTES = 6;
    private static final int PRIVATE_FLAG = 0x8000;
    private static final int TWO_SIZE_BYTES = 0x80;
    private static final int WORD_SIZED = 0x40;
    private static final int SIX_BITS = 0x3F;
    private static final int LONGEST_PROPERTY = 64;

    /** The layout of the object table (Standard 1.1, section 12). */
    private record Layout(int defaults, int attributeBytes, int linkBytes) {
        static final Layout EARLY = new Layout(31, 4, 1);
        static final Layout LATE = new Layout(63, 6, 2);

        int entryBytes() {
            return attributeBytes + 3 * linkBytes + Short.BYTES;
        }
    }

    private final Memory memory;
    private final Layout layout;
    private final Symbol object;
    private final Findings findings;
    private final List<Integer> classList = new ArrayList<>();
    private final Set<Integer> individualTables = new LinkedHashSet<>();

    ZObjectDecoder(Memory memory, int version, Symbol object, Findings findings) {
        this.memory = memory;
        this.layout = version <= 3 ? Layout.EARLY : Layout.LATE;
        this.object = object;
        this.findings = findings;
    }

    ObjectTable.Entry decode(ZText text) {
        int entry =
                memory.u16(OBJECT_TABLE) + layout.defaults() * Short.BYTES + (object.value() - 1) * layout.entryBytes();
        int table = memory.u16(entry + layout.entryBytes() - Short.BYTES);
        int nameWords = memory.u8(table);
        int end = decodeProperties(table + 1 + nameWords * Short.BYTES);
        if (object.kind() == Kind.CLASS) {
            end = decodeProperties(end + CLASS_ATTRIBUTE_BYTES);
        }
        findings.explain(table, end - table);
        int bytes = layout.entryBytes() + end - table;
        for (int individuals : individualTables) {
            bytes += decodeIndividuals(individuals);
        }
        int parent = memory.number(entry + layout.attributeBytes(), layout.linkBytes());
        return new ObjectTable.Entry(nameWords == 0 ? "" : text.decode(table + 1), parent, classList, bytes);
    }

    /** Returns the address after the table. */
    private int decodeProperties(int start) {
        int address = start;
        for (int header = memory.u8(address++); header != 0; header = memory.u8(address++)) {
            int bytes;
            if (layout == Layout.EARLY) {
                bytes = (header >> 5) + 1;
            } else if ((header & TWO_SIZE_BYTES) != 0) {
                int size = memory.u8(address++) & SIX_BITS;
                bytes = size == 0 ? LONGEST_PROPERTY : size;
            } else {
                bytes = (header & WORD_SIZED) == 0 ? Byte.BYTES : Short.BYTES;
            }
            decodeProperty(header & layout.defaults(), address, bytes);
            address += bytes;
        }
        return address;
    }

    private void decodeProperty(int number, int address, int bytes) {
        if (number == ObjectTable.CLASSES_PROPERTY) {
            for (int offset = 0; offset + Short.BYTES <= bytes; offset += Short.BYTES) {
                classList.add(memory.u16(address + offset));
            }
        } else if (number == INDIVIDUALS_PROPERTY) {
            individualTables.add(memory.u16(address));
        } else {
            findings.property(object, number, address, bytes);
        }
    }

    /** Returns the table's size. */
    private int decodeIndividuals(int start) {
        int address = start;
        for (int number = memory.u16(address); number != 0; number = memory.u16(address)) {
            int bytes = memory.u8(address + Short.BYTES);
            findings.property(object, number & ~PRIVATE_FLAG, address + Short.BYTES + 1, bytes);
            address += Short.BYTES + 1 + bytes;
        }
        int bytes = address + Short.BYTES - start;
        findings.explain(start, bytes);
        return bytes;
    }
}
