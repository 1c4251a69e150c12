package inform.glulx.code;

import inform.emit.BranchFormat;
import inform.emit.Bytes;

/** A branch's offset is a constant operand like any other, so its size also shows in the instruction's modes. */
final class BranchOffsets implements BranchFormat {
    /** Offsets 0 and 1 return from the routine, so the machine takes this much off the others. */
    private static final int BIAS = 2;

    /** Says where a branch's mode is: how many bytes before its field, and in which half of that byte. */
    static int kind(int bytesBack, int operandIndex) {
        return bytesBack * 2 + operandIndex % 2;
    }

    @Override
    public int sizeFor(int kind, int distance) {
        return Modes.constantWidth(distance + BIAS);
    }

    @Override
    public void write(Bytes routine, int kind, int size, int distance) {
        int modesAt = routine.size() - kind / 2;
        int mode = Modes.of(Modes.CONSTANT, size) << kind % 2 * Modes.BITS;
        routine.set(modesAt, routine.get(modesAt) | mode, 1);
        routine.add(distance + BIAS, size);
    }
}
