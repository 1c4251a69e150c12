package inform.passes.basic;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Numeral;
import inform.model.Stack;
import inform.passes.BuiltInPass;
import inform.passes.Stage;
import inform.passes.code.Edit;
import inform.passes.code.Instructions;
import inform.spi.RoutinePass;
import org.jspecify.annotations.Nullable;

/** Works out arithmetic and tests on constants, and uses a value directly where it was pushed only to be popped. */
public final class FoldConstants extends BuiltInPass implements RoutinePass {
    public FoldConstants() {
        super(Stage.FOLD_CONSTANTS, Levels.ALL, "Works out arithmetic and conditions whose operands are constants");
    }

    @Override
    public void run(RoutineCode code, Machine machine) {
        apply(code, machine);
    }

    /** Says whether anything changed. */
    public static boolean apply(RoutineCode code, Machine machine) {
        Edit edit = new Edit(code);
        Instruction[] instructions = code.instructionArray();
        int wordSize = machine.wordSize();
        Instruction previous = null;
        int previousIndex = -1;
        for (int index = 0; index < instructions.length; index++) {
            Instruction instruction = instructions[index];
            Instruction joined =
                    previous != null && previous.result() == Stack.TOP ? join(previous, instruction, wordSize) : null;
            if (joined != null) {
                edit.remove(previousIndex);
                previous = null;
                instruction = joined;
            }
            instruction = Folding.fold(instruction, wordSize);
            edit.set(index, instruction);
            if (instruction != null) {
                previous = instruction;
                previousIndex = index;
            }
        }
        return edit.apply();
    }

    /** One instruction that does the work of a push and of the next instruction, which pops; or null. */
    private static @Nullable Instruction join(Instruction push, Instruction next, int wordSize) {
        Op op = next.op();
        if (addsNumber(push) && addsNumber(next) && next.operand(0) == Stack.TOP) {
            Numeral sum = Numeral.wrapped(amount(push) + amount(next), wordSize);
            return Instruction.of(Op.ADD, next.result(), next.position(), push.operand(0), sum);
        }
        if (op == Op.COPY && next.operand(0) == Stack.TOP) {
            return push.withResult(next.result());
        }
        if (op == Op.DISCARD) {
            return push.op() == Op.CALL ? push.withResult(null) : null;
        }
        int popped = push.op() == Op.COPY && op != Op.ASSEMBLY ? Instructions.indexOf(next, Stack.TOP) : -1;
        return popped < 0 ? null : Instructions.withOperand(next, popped, push.operand(0));
    }

    private static boolean addsNumber(Instruction instruction) {
        return (instruction.op() == Op.ADD || instruction.op() == Op.SUBTRACT)
                && instruction.operand(1) instanceof Numeral;
    }

    private static int amount(Instruction sum) {
        int number = ((Numeral) sum.operand(1)).value();
        return sum.op() == Op.ADD ? number : -number;
    }
}
