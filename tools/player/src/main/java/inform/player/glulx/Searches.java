package inform.player.glulx;

import inform.player.machine.Fault;
import inform.player.machine.Machine;

/** The three search instructions. Each takes its operands in order, beginning with the key and the key's size. */
final class Searches {
    private static final int KEY_INDIRECT = 1;
    private static final int ZERO_KEY_ENDS = 2;
    private static final int RETURN_INDEX = 4;

    private final Machine machine;
    private final Memory memory;
    private int key;
    private int keySize;
    private int options;

    Searches(Machine machine, Memory memory) {
        this.machine = machine;
        this.memory = memory;
    }

    /** Key, key size, start, structure size, count, key offset, options. */
    int linear(int[] operands) {
        begin(operands, operands[6]);
        int structure = operands[2];
        for (int index = 0; operands[4] == -1 || index != operands[4]; index++, structure += operands[3]) {
            if (compareAt(structure + operands[5]) == 0) {
                return found(index, structure);
            } else if (endsAt(structure + operands[5])) {
                break;
            }
            machine.spend(1);
        }
        return found(-1, 0);
    }

    /** As {@link #linear}. */
    int binary(int[] operands) {
        begin(operands, operands[6]);
        int low = 0;
        int high = operands[4];
        while (low < high) {
            int middle = low + high >>> 1;
            int structure = operands[2] + middle * operands[3];
            int order = compareAt(structure + operands[5]);
            if (order == 0) {
                return found(middle, structure);
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return found(-1, 0);
    }

    /** Key, key size, start, key offset, offset of the link, options. */
    int linked(int[] operands) {
        begin(operands, operands[5]);
        for (int structure = operands[2]; structure != 0; structure = memory.u32(structure + operands[4])) {
            if (compareAt(structure + operands[3]) == 0) {
                return structure;
            } else if (endsAt(structure + operands[3])) {
                break;
            }
            machine.spend(1);
        }
        return 0;
    }

    private void begin(int[] operands, int given) {
        key = operands[0];
        keySize = operands[1];
        options = given;
        if ((options & KEY_INDIRECT) == 0 && keySize != 1 && keySize != 2 && keySize != Integer.BYTES) {
            throw new Fault("a search's direct key must have 1, 2 or 4 bytes, not " + keySize);
        }
    }

    private int compareAt(int address) {
        if ((options & KEY_INDIRECT) != 0) {
            return memory.compare(address, key, keySize);
        }
        int value = keySize == 1 ? memory.u8(address) : keySize == 2 ? memory.u16(address) : memory.u32(address);
        return Integer.compareUnsigned(value, key & CallStack.mask(keySize));
    }

    private boolean endsAt(int address) {
        boolean zero = (options & ZERO_KEY_ENDS) != 0;
        for (int i = 0; zero && i < keySize; i++) {
            zero = memory.u8(address + i) == 0;
        }
        return zero;
    }

    private int found(int index, int structure) {
        return (options & RETURN_INDEX) != 0 ? index : structure;
    }
}
