package inform.ir.exposure;

import java.util.Arrays;

/** The {@link Origins} of a routine's own variables and of what it has pushed, at one place in it. */
final class Frame {
    /** A loop may push for ever. */
    private static final int DEEPEST = 64;

    private final int variables;

    /** The variables, then the stack from the bottom. */
    private Origins[] values;

    private int size;

    /** The tables whose addresses were on the stack, and have been lost track of. */
    private int lost;

    Frame(Origins[] initial) {
        this(initial, initial.length, initial.length, 0);
    }

    private Frame(Origins[] values, int variables, int size, int lost) {
        this.values = values;
        this.variables = variables;
        this.size = size;
        this.lost = lost;
    }

    Frame copy() {
        // Only the optimising JIT makes clone() quick.
        Origins[] copied = new Origins[values.length];
        System.arraycopy(values, 0, copied, 0, size);
        return new Frame(copied, variables, size, lost);
    }

    Origins get(int slot) {
        return values[slot];
    }

    void set(int slot, Origins value) {
        values[slot] = value;
    }

    void push(Origins value) {
        if (size - variables == DEEPEST) {
            forgetStack();
        } else if (size == values.length) {
            values = Arrays.copyOf(values, size + 4);
        }
        values[size++] = value;
    }

    Origins pop() {
        return size == variables ? Origins.UNKNOWN : values[--size];
    }

    void forgetStack() {
        while (size > variables) {
            lost |= pop().tables();
        }
    }

    int lost() {
        return lost;
    }

    /** Adds what holds on another way here, and says whether that was news. */
    boolean merge(Frame other, boolean widens) {
        int sizeBefore = size;
        int lostBefore = lost;
        lost |= other.lost;
        if (size != other.size) {
            forgetStack();
            for (int slot = variables; slot < other.size; slot++) {
                lost |= other.values[slot].tables();
            }
        }
        boolean changed = size != sizeBefore || lost != lostBefore;
        for (int slot = 0; slot < size; slot++) {
            Origins merged = values[slot].or(other.values[slot]);
            if (merged != values[slot]) {
                values[slot] = widens ? Calculations.widen(values[slot], merged) : merged;
                changed = true;
            }
        }
        return changed;
    }
}
