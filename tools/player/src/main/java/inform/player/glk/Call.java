package inform.player.glk;

import inform.player.glulx.CallStack;
import inform.player.glulx.Memory;
import inform.player.machine.Fault;

/** One call of a Glk function, and the ways in which its arguments refer to the story's memory. */
record Call(Function function, int[] arguments, Memory memory, CallStack stack) {
    private static final int ON_STACK = -1;

    int get(int index) {
        return arguments[index];
    }

    /** Reads the structure that an argument points to. */
    int[] read(int index, int words) {
        int[] values = new int[words];
        for (int i = 0; i < words; i++) {
            values[i] = get(index) == ON_STACK ? stack.pop() : memory.u32(get(index) + i * Integer.BYTES);
        }
        return values;
    }

    /** Writes to where an argument points, unless it is null. */
    void write(int index, int... values) {
        for (int i = 0; i < values.length && get(index) != 0; i++) {
            if (get(index) == ON_STACK) {
                stack.push(values[i]);
            } else {
                memory.set32(get(index) + i * Integer.BYTES, values[i]);
            }
        }
    }

    /** The array that an argument and the next describe. */
    Buffer buffer(int index) {
        return new Buffer(memory, get(index), get(index) == 0 ? 0 : get(index + 1), function.width);
    }

    /** The characters of an unencoded string. */
    Buffer string(int index) {
        int width = function.width;
        if (memory.u8(get(index)) != (width == 1 ? 0xE0 : 0xE2)) {
            throw new Fault(function + " needs an unencoded string");
        }
        int start = get(index) + width;
        int length = 0;
        while ((width == 1 ? memory.u8(start + length) : memory.u32(start + length * width)) != 0) {
            length++;
        }
        return new Buffer(memory, start, length, width);
    }

    IllegalStateException unhandled() {
        return new IllegalStateException("no case for " + function);
    }
}
