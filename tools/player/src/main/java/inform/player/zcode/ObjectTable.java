package inform.player.zcode;

import inform.player.machine.Fault;
import java.util.function.IntConsumer;

/** The object tree, attributes and properties. As on most interpreters, object 0 has nothing and cannot be changed. */
final class ObjectTable {
    private static final int PARENT = 0;
    private static final int SIBLING = 1;
    private static final int CHILD = 2;
    private static final int PROPERTIES = 3;

    private final ZMachine machine;
    private final Memory memory;
    /** Version 3 has fewer of everything. */
    private final boolean small;

    private final int defaults;
    private final int lastProperty;
    private final int attributeBytes;
    private final int entrySize;
    /** Where object 0 would be. */
    private final int origin;

    private final int count;

    ObjectTable(ZMachine machine, Memory memory) {
        this.machine = machine;
        this.memory = memory;
        small = memory.version == 3;
        defaults = memory.u16(Memory.OBJECTS);
        lastProperty = small ? 31 : 63;
        attributeBytes = small ? 4 : 6;
        entrySize = small ? 9 : 14;
        origin = defaults + 2 * lastProperty - entrySize;
        count = countObjects();
    }

    /** Nothing gives the number, but compilers put the first table of properties after the last object. */
    private int countObjects() {
        int objects = 0;
        for (int end = memory.staticStart; origin + (objects + 2) * entrySize <= end; ) {
            int table = table(++objects);
            end = table > origin ? Math.min(end, table) : end;
        }
        return objects;
    }

    private boolean exists(int object) {
        if (object == 0 || object > count) {
            undefined("there is no object ", object);
        }
        return object != 0;
    }

    private void undefined(String problem, int number) {
        if (machine.surroundings.strict()) {
            machine.undefined(problem + number);
        }
    }

    private int field(int object, int index) {
        return origin + object * entrySize + attributeBytes + (small ? index : 2 * index);
    }

    private int link(int object, int index) {
        return small ? memory.u8(field(object, index)) : memory.u16(field(object, index));
    }

    private void setLink(int object, int index, int value) {
        if (small) {
            memory.set8(field(object, index), value);
        } else {
            memory.set16(field(object, index), value);
        }
    }

    int parent(int object) {
        return exists(object) ? link(object, PARENT) : 0;
    }

    int sibling(int object) {
        return exists(object) ? link(object, SIBLING) : 0;
    }

    int child(int object) {
        return exists(object) ? link(object, CHILD) : 0;
    }

    void remove(int object) {
        int parent = parent(object);
        if (parent == 0) {
            return;
        }
        int holder = parent;
        int index = CHILD;
        while (link(holder, index) != object) {
            holder = link(holder, index);
            index = SIBLING;
            machine.spend(1);
            if (holder == 0) {
                throw new Fault("the object tree is damaged: object " + object + " is not among its parent's children");
            }
        }
        setLink(holder, index, link(object, SIBLING));
        setLink(object, PARENT, 0);
        setLink(object, SIBLING, 0);
    }

    void move(int object, int parent) {
        if (!exists(object) || !exists(parent)) {
            return;
        }
        for (int above = parent, i = 0; machine.surroundings.strict() && above != 0 && i <= count; i++) {
            if (above == object) {
                undefined("the story moves into itself object ", object);
            }
            above = link(above, PARENT);
        }
        remove(object);
        setLink(object, PARENT, parent);
        setLink(object, SIBLING, link(parent, CHILD));
        setLink(parent, CHILD, object);
    }

    private int attributeByte(int object, int attribute) {
        if (attribute >= attributeBytes * Byte.SIZE) {
            undefined("there is no attribute ", attribute);
        }
        return origin + object * entrySize + attribute / Byte.SIZE;
    }

    boolean has(int object, int attribute) {
        return exists(object) && (memory.u8(attributeByte(object, attribute)) & 0x80 >> (attribute & 7)) != 0;
    }

    void give(int object, int attribute, boolean on) {
        if (exists(object)) {
            int at = attributeByte(object, attribute);
            int bit = 0x80 >> (attribute & 7);
            memory.set8(at, on ? memory.u8(at) | bit : memory.u8(at) & ~bit);
        }
    }

    private int table(int object) {
        return memory.u16(field(object, PROPERTIES));
    }

    void shortName(int object, IntConsumer out) {
        if (exists(object) && memory.u8(table(object)) != 0) {
            machine.text.decode(table(object) + 1, out);
        }
    }

    // A property is found by its size byte, which holds its number. A number of 0 ends the table.

    private int first(int object) {
        return table(object) + 1 + 2 * memory.u8(table(object));
    }

    private int numberAt(int entry) {
        return memory.u8(entry) & lastProperty;
    }

    private int dataOf(int entry) {
        return entry + (!small && memory.u8(entry) >= 0x80 ? 2 : 1);
    }

    /** The address of a property's data, or 0. */
    int address(int object, int property) {
        if (!exists(object)) {
            return 0;
        }
        int entry = first(object);
        while (numberAt(entry) > property) {
            entry = dataOf(entry) + length(dataOf(entry));
        }
        return numberAt(entry) == property && property != 0 ? dataOf(entry) : 0;
    }

    int length(int data) {
        if (data == 0) {
            return 0;
        }
        int size = memory.u8(data - 1);
        return small ? (size >> 5) + 1 : size < 0x80 ? (size >> 6) + 1 : (size - 1 & 0x3F) + 1;
    }

    int next(int object, int property) {
        if (!exists(object)) {
            return 0;
        }
        int data = property == 0 ? 0 : required(object, property);
        return numberAt(property == 0 ? first(object) : data + length(data));
    }

    int value(int object, int property) {
        if (property == 0 || property > lastProperty) {
            undefined("there is no property ", property);
        }
        int data = address(object, property);
        if (data == 0) {
            return object == 0 ? 0 : memory.u16(defaults + 2 * (property - 1) & 0xFFFF);
        }
        return isByte(data, property) ? memory.u8(data) : memory.u16(data);
    }

    void put(int object, int property, int value) {
        if (exists(object)) {
            int data = required(object, property);
            if (isByte(data, property)) {
                memory.set8(data, value);
            } else {
                memory.set16(data, value);
            }
        }
    }

    private boolean isByte(int data, int property) {
        if (length(data) > 2) {
            undefined("only a property of one or two bytes has a single value, unlike property ", property);
        }
        return length(data) == 1;
    }

    private int required(int object, int property) {
        int data = address(object, property);
        if (data == 0) {
            throw new Fault("object " + object + " has no property " + property);
        }
        return data;
    }
}
