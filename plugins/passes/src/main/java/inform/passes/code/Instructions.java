package inform.passes.code;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Displaced;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.Stack;
import inform.model.Variable;
import org.jspecify.annotations.Nullable;

/** Small questions about instructions, and ways to make them, that many passes share. */
public final class Instructions {
    private Instructions() {}

    /** Whether it may go to a label in its routine, as opposed to marking one or returning. */
    public static boolean goesToLabel(Instruction instruction) {
        return instruction.hasTarget()
                && instruction.op() != Op.LABEL
                && !instruction.target().returns();
    }

    public static boolean mayReturn(Instruction instruction) {
        return instruction.op() == Op.RETURN
                || instruction.hasTarget() && instruction.target().returns();
    }

    /** For each label's id, the index of the instruction that marks it. */
    public static int[] labelPlaces(RoutineCode code) {
        int[] places = new int[code.labelCount()];
        Instruction[] instructions = code.instructionArray();
        for (int index = 0; index < instructions.length; index++) {
            Instruction instruction = instructions[index];
            if (instruction.op() == Op.LABEL) {
                places[instruction.target().id()] = index;
            }
        }
        return places;
    }

    /** A jump, or a return if the label is one of the two that return. */
    public static Instruction goTo(Label target, int position) {
        return target.returns()
                ? Instruction.of(Op.RETURN, null, position, Numeral.of(target == Label.RETURN_TRUE))
                : Instruction.jump(target, position);
    }

    /** Where a branch could go in place of reaching this instruction: a jump's target, or a label that returns. */
    public static @Nullable Label asTarget(Instruction instruction) {
        if (instruction.op() == Op.JUMP) {
            return instruction.target();
        }
        if (instruction.op() != Op.RETURN) {
            return null;
        }
        Operand value = instruction.operand(0);
        return Numeral.is(value, 0) ? Label.RETURN_FALSE : Numeral.is(value, 1) ? Label.RETURN_TRUE : null;
    }

    public static Instruction copy(Operand from, Variable to, int position) {
        return Instruction.of(Op.COPY, to, position, from);
    }

    public static Instruction discard(int position) {
        return Instruction.of(Op.DISCARD, null, position, Stack.TOP);
    }

    public static Instruction withOperand(Instruction instruction, int index, Operand operand) {
        Operand[] operands = instruction.operands().clone();
        operands[index] = operand;
        return instruction.withOperands(operands);
    }

    /** The index of the first operand that is this variable, or -1. */
    public static int indexOf(Instruction instruction, Variable variable) {
        Operand[] operands = instruction.operands();
        for (int index = 0; index < operands.length; index++) {
            if (operands[index] == variable) {
                return index;
            }
        }
        return -1;
    }

    /** How many of the operands are this variable. */
    public static int count(Instruction instruction, Variable variable) {
        int count = 0;
        for (Operand operand : instruction.operands()) {
            count += operand == variable ? 1 : 0;
        }
        return count;
    }

    /** The routine that a call names, or null if this is no call or calls a computed address. */
    public static @Nullable Routine callee(Instruction instruction) {
        return instruction.op() == Op.CALL && instruction.operand(0) instanceof Routine routine ? routine : null;
    }

    /** The thing that an operand points at or into. */
    public static Operand base(Operand operand) {
        return operand instanceof Displaced displaced ? base(displaced.base()) : operand;
    }
}
