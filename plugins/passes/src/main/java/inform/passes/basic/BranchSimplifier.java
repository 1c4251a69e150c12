package inform.passes.basic;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Label;
import inform.model.Stack;
import inform.passes.code.Edit;
import inform.passes.code.Instructions;

/** One sweep of {@link SimplifyBranches} over one routine. */
final class BranchSimplifier {
    /** Ends a chain of jumps that is a cycle. */
    private static final int MAX_HOPS = 8;

    private final Machine machine;
    private final Instruction[] instructions;
    private final Edit edit;

    /** For each label's id, the index of the first real instruction after it. */
    private final int[] landings;

    BranchSimplifier(RoutineCode code, Machine machine) {
        this.machine = machine;
        this.instructions = code.instructionArray();
        this.edit = new Edit(code);
        this.landings = new int[code.labelCount()];
        int landing = instructions.length - 1;
        for (int index = landing; index >= 0; index--) {
            Instruction instruction = instructions[index];
            if (instruction.op() == Op.LABEL) {
                landings[instruction.target().id()] = landing;
            } else {
                landing = index;
            }
        }
    }

    boolean run() {
        for (int index = 0; index < instructions.length; index++) {
            Instruction instruction = instructions[index];
            if (!Instructions.goesToLabel(instruction)) {
                continue;
            }
            if (landsAfter(instruction.target(), index) && isOnlyATest(instruction)) {
                edit.set(index, popsOnce(instruction) ? Instructions.discard(instruction.position()) : null);
            } else if (instruction.op() == Op.JUMP) {
                edit.set(index, threadJump(instruction));
            } else if (invert(instruction, index)) {
                index++;
            } else {
                Label target = destination(instruction.target(), !instruction.endsFlow());
                if (target != instruction.target()) {
                    edit.set(index, instruction.withTarget(target, instruction.sense()));
                }
            }
        }
        return edit.apply();
    }

    /** Whether only labels lie between an instruction and this label. */
    private boolean landsAfter(Label label, int index) {
        if (index + 1 >= instructions.length) {
            return false;
        }
        Instruction next = instructions[index + 1];
        return next.op() == Op.LABEL && landings[next.target().id()] == landings[label.id()];
    }

    private static boolean isOnlyATest(Instruction instruction) {
        Op op = instruction.op();
        return op != Op.ASSEMBLY
                && op != Op.IF_SAVED
                && op != Op.IF_RESTORED
                && op != Op.IF_HAS
                && op != Op.IF_IN
                && Instructions.count(instruction, Stack.TOP) <= 1;
    }

    private static boolean popsOnce(Instruction instruction) {
        return Instructions.indexOf(instruction, Stack.TOP) >= 0;
    }

    private Instruction threadJump(Instruction jump) {
        Label target = destination(jump.target(), false);
        Instruction landing = instructions[landings[target.id()]];
        if (landing.op() == Op.RETURN && machine.sizeOf(landing) <= machine.sizeOf(jump)) {
            return landing;
        }
        return target == jump.target() ? jump : Instruction.jump(target, jump.position());
    }

    private boolean invert(Instruction branch, int index) {
        if (!landsAfter(branch.target(), index + 1) || !machine.canInvert(branch)) {
            return false;
        }
        Label other = Instructions.asTarget(instructions[index + 1]);
        if (other == null) {
            return false;
        }
        edit.set(index, branch.withTarget(destination(other, true), !branch.sense()));
        edit.remove(index + 1);
        return true;
    }

    private Label destination(Label start, boolean mayReturn) {
        Label label = start;
        for (int hops = 0; hops < MAX_HOPS && !label.returns(); hops++) {
            Label next = Instructions.asTarget(instructions[landings[label.id()]]);
            if (next == null || next.returns() && !mayReturn) {
                break;
            }
            label = next;
        }
        return label;
    }
}
