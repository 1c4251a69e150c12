package inform.passes.code;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.RoutineCode;
import java.util.List;

/** Estimates of the bytes that code takes. */
public final class Sizes {
    /** A back end can keep one copy of a text that is printed in several places, so a repeat costs about this. */
    private static final int REPEATED_TEXT = 4;

    /** No pass makes a routine longer than this, so that its jumps stay within any machine's reach. */
    public static final int MAX_GROWN_ROUTINE = 12_000;

    private Sizes() {}

    /** With its header, and the padding that follows it on average. */
    public static int of(RoutineCode code, Machine machine) {
        int size = overhead(code.localNames().size(), machine);
        for (Instruction instruction : code.instructionArray()) {
            size += machine.sizeOf(instruction);
        }
        return size;
    }

    public static int overhead(int locals, Machine machine) {
        return machine.headerSize(locals) + machine.routineAlignment() / 2;
    }

    public static int of(List<Instruction> instructions, Machine machine) {
        int size = 0;
        for (Instruction instruction : instructions) {
            size += machine.sizeOf(instruction);
        }
        return size;
    }

    /** What is saved by not having one more copy of some instructions. */
    public static int ofRepeats(List<Instruction> instructions, Machine machine) {
        int size = 0;
        for (Instruction instruction : instructions) {
            size += ofRepeat(instruction, machine);
        }
        return size;
    }

    /** What is saved by not having one more copy of an instruction. */
    public static int ofRepeat(Instruction instruction, Machine machine) {
        int size = machine.sizeOf(instruction);
        return instruction.op() == Op.PRINT_TEXT ? Math.min(size, REPEATED_TEXT) : size;
    }
}
