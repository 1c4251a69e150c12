package inform.passes.values;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.DataArray;
import inform.model.Displaced;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.passes.code.Edit;
import inform.passes.code.Instructions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets a load or store do the addition that comes just before it, as in {@code a-->(i + 1)} or {@code (p + i)->0}. */
final class Indexing {
    private Indexing() {}

    /** Says whether anything changed. */
    static boolean apply(RoutineCode code, Machine machine) {
        Edit edit = new Edit(code);
        List<Instruction> instructions = code.instructions();
        for (int index = 1; index < instructions.size(); index++) {
            Instruction sum = instructions.get(index - 1);
            Instruction access = instructions.get(index);
            int width = widthOf(access.op(), machine);
            Instruction joined = width > 0 && sum.op() == Op.ADD && sum.result() == Stack.TOP
                    ? join(sum, access, width, machine.wordSize())
                    : null;
            if (joined != null && machine.sizeOf(joined) <= machine.sizeOf(sum) + machine.sizeOf(access)) {
                edit.remove(index - 1);
                edit.set(index, joined);
            }
        }
        return edit.apply();
    }

    private static int widthOf(Op op, Machine machine) {
        return switch (op) {
            case LOAD_BYTE, STORE_BYTE -> 1;
            case LOAD_WORD, STORE_WORD -> machine.wordSize();
            default -> 0;
        };
    }

    private static @Nullable Instruction join(Instruction sum, Instruction access, int width, int wordSize) {
        if (access.operand(0) == Stack.TOP && access.operand(1) instanceof Numeral entry) {
            if (sum.operand(1) instanceof Numeral bytes && bytes.value() > 0 && bytes.value() % width == 0) {
                return with(access, sum.operand(0), Numeral.wrapped(entry.value() + bytes.value() / width, wordSize));
            }
            return width == 1 && entry.value() == 0 ? with(access, sum.operand(0), sum.operand(1)) : null;
        }
        if (access.operand(0) instanceof DataArray array
                && access.operand(1) == Stack.TOP
                && sum.operand(1) instanceof Numeral entries) {
            return with(access, new Displaced(array, entries.value() * width), sum.operand(0));
        }
        return null;
    }

    private static Instruction with(Instruction access, Operand array, Operand index) {
        return Instructions.withOperand(Instructions.withOperand(access, 0, array), 1, index);
    }
}
