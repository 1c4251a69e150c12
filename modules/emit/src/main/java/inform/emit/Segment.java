package inform.emit;

import inform.model.Numeral;
import inform.model.Value;
import java.util.Arrays;

/** Bytes with relocations: gaps for values, such as addresses, that are known only once the story is laid out. */
public class Segment extends Bytes {
    private static final int FIRST_CAPACITY = 8;
    private static final int[] NO_OFFSETS = {};
    private static final byte[] NO_WIDTHS = {};
    private static final Value[] NO_VALUES = {};

    private int[] offsets = NO_OFFSETS;
    private byte[] widths = NO_WIDTHS;
    private Value[] values = NO_VALUES;
    private int count;

    public Segment(int capacity) {
        super(capacity);
    }

    /** Adds a value: a number at once, anything else as a relocation. */
    public final void add(Value value, int width) {
        if (value instanceof Numeral numeral) {
            add(numeral.value(), width);
        } else {
            relocate(size(), value, width);
            add(0, width);
        }
    }

    /** Asks for the {@code width} bytes at an offset to be overwritten with a value. */
    public final void relocate(int offset, Value value, int width) {
        if (count == offsets.length) {
            reserveRelocations(Math.max(FIRST_CAPACITY, count));
        }
        offsets[count] = offset;
        widths[count] = (byte) width;
        values[count++] = value;
    }

    /** Makes room for this many more relocations. */
    public final void reserveRelocations(int more) {
        if (more > offsets.length - count) {
            offsets = Arrays.copyOf(offsets, count + more);
            widths = Arrays.copyOf(widths, count + more);
            // Not Arrays.copyOf, which makes a typed array by reflection.
            Value[] longer = new Value[count + more];
            System.arraycopy(values, 0, longer, 0, count);
            values = longer;
        }
    }

    /** Adds another segment's bytes and relocations. */
    public final void append(Segment other) {
        for (int i = 0; i < other.count; i++) {
            relocate(size() + other.offsets[i], other.values[i], other.widths[i]);
        }
        add(other, 0, other.size());
    }

    /** Fills in every relocation. */
    public final void resolve(Layout layout) {
        for (int i = 0; i < count; i++) {
            set(offsets[i], layout.valueOf(values[i]), widths[i]);
        }
    }

    public final int relocationCount() {
        return count;
    }

    public final int relocationOffset(int index) {
        return offsets[index];
    }

    public final int relocationWidth(int index) {
        return widths[index];
    }

    public final Value relocationValue(int index) {
        return values[index];
    }

    @Override
    public void clear() {
        super.clear();
        count = 0;
    }
}
