package inform.zcode.code;

import inform.emit.BranchFormat;
import inform.emit.Bytes;

/**
 * The two ways to reach a label. A condition ends in a field of one or two bytes; beyond their reach it is inverted, to
 * skip a jump. A jump is a whole instruction, with an operand of one byte or two.
 */
final class BranchFields implements BranchFormat {
    static final int IF_FALSE = 0;
    static final int IF_TRUE = 1;
    static final int JUMP = 2;

    /** The machine goes to the address after the field, plus the offset, less this. Offsets 0 and 1 return. */
    static final int BIAS = 2;

    private static final int ON_TRUE = 0x80;
    private static final int SHORT_FORM = 0x40;
    private static final int LARGEST_SHORT_OFFSET = 63;
    private static final int LONG_OFFSET_RANGE = 1 << 13;
    private static final int LARGEST_SMALL_OPERAND = 0xff;
    private static final int NEAR_JUMP = 0x9c;
    private static final int FAR_JUMP = 0x8c;
    private static final int NEAR_JUMP_SIZE = 2;
    private static final int FAR_JUMP_SIZE = 3;

    private int overshoot;

    static int shortField(boolean sense, int offset) {
        return (sense ? ON_TRUE : 0) | SHORT_FORM | offset;
    }

    @Override
    public int sizeFor(int kind, int distance) {
        int offset = distance + BIAS;
        if (kind == JUMP) {
            return distance >= 0 && offset <= LARGEST_SMALL_OPERAND ? NEAR_JUMP_SIZE : FAR_JUMP_SIZE;
        } else if (distance >= 0 && offset <= LARGEST_SHORT_OFFSET) {
            return 1;
        }
        return offset >= -LONG_OFFSET_RANGE && offset < LONG_OFFSET_RANGE ? 2 : 1 + FAR_JUMP_SIZE;
    }

    @Override
    public void write(Bytes routine, int kind, int size, int distance) {
        int offset = distance + BIAS;
        if (kind == JUMP) {
            writeJump(routine, size, offset);
        } else if (size == 1) {
            routine.add(shortField(kind == IF_TRUE, offset));
        } else if (size == 2) {
            routine.add((kind == IF_TRUE ? ON_TRUE << Byte.SIZE : 0) | offset & 2 * LONG_OFFSET_RANGE - 1, 2);
        } else {
            routine.add(shortField(kind != IF_TRUE, FAR_JUMP_SIZE + BIAS));
            writeJump(routine, FAR_JUMP_SIZE, offset);
        }
    }

    private void writeJump(Bytes routine, int size, int offset) {
        overshoot = Math.max(overshoot, Math.max(offset - Short.MAX_VALUE, Short.MIN_VALUE - offset));
        routine.add(size == NEAR_JUMP_SIZE ? NEAR_JUMP : FAR_JUMP);
        routine.add(offset, size - 1);
    }

    /** By how many bytes the longest jump since the last call was too long for the machine; usually 0. */
    int takeOvershoot() {
        int taken = overshoot;
        overshoot = 0;
        return taken;
    }
}
