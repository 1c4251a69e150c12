package inform.passes.basic;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.passes.BuiltInPass;
import inform.passes.Stage;
import inform.passes.code.Edit;
import inform.passes.code.Instructions;
import inform.spi.RoutinePass;

/** Removes the instructions that no path from the routine's start reaches, and the labels that nothing goes to. */
public final class UnreachableCode extends BuiltInPass implements RoutinePass {
    public UnreachableCode() {
        super(Stage.UNREACHABLE_CODE, Levels.ALL, "Removes code that can never run");
    }

    @Override
    public void run(RoutineCode code, Machine machine) {
        apply(code);
    }

    /** Says whether anything changed. */
    public static boolean apply(RoutineCode code) {
        Instruction[] instructions = code.instructionArray();
        boolean[] wanted = wantedLabels(code);
        Edit edit = new Edit(code);
        boolean reached = true;
        for (int index = 0; index < instructions.length; index++) {
            Instruction instruction = instructions[index];
            boolean kept =
                    instruction.op() == Op.LABEL ? wanted[instruction.target().id()] : reached;
            if (kept) {
                reached = !instruction.endsFlow();
            } else {
                edit.remove(index);
            }
        }
        return edit.apply();
    }

    /** For each label's id, whether code that can run goes to it. */
    private static boolean[] wantedLabels(RoutineCode code) {
        boolean[] wanted = new boolean[code.labelCount()];
        if (wanted.length == 0) {
            return wanted;
        }
        Instruction[] instructions = code.instructionArray();
        int[] places = Instructions.labelPlaces(code);
        int[] pending = new int[wanted.length + 1];
        int pendingCount = 1;
        while (pendingCount > 0) {
            for (int index = pending[--pendingCount]; index < instructions.length; index++) {
                Instruction instruction = instructions[index];
                if (Instructions.goesToLabel(instruction)
                        && !wanted[instruction.target().id()]) {
                    wanted[instruction.target().id()] = true;
                    pending[pendingCount++] = places[instruction.target().id()] + 1;
                }
                // What follows a wanted label has had its own turn, or will have.
                if (instruction.endsFlow()
                        || instruction.op() == Op.LABEL
                                && wanted[instruction.target().id()]) {
                    break;
                }
            }
        }
        return wanted;
    }
}
