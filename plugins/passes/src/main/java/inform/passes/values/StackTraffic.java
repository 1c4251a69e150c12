package inform.passes.values;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Global;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Value;
import inform.model.Variable;
import inform.passes.code.Edit;
import inform.passes.code.Instructions;
import inform.passes.code.Renaming;
import inform.passes.flow.Effects;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Predicate;

/** Matches each push with its pop within a block, and does without the stack where one of them is a mere copy. */
public final class StackTraffic {
    private final ProgramAnalysis analysis;
    private final Edit edit;

    /** The indexes of the instructions whose results are on the stack, the latest first. */
    private final Deque<Integer> pushes = new ArrayDeque<>();

    private StackTraffic(RoutineCode code, ProgramAnalysis analysis) {
        this.analysis = analysis;
        this.edit = new Edit(code);
    }

    /** Says whether anything changed. */
    public static boolean apply(RoutineCode code, ProgramAnalysis analysis) {
        StackTraffic traffic = new StackTraffic(code, analysis);
        for (int index = 0; index < code.instructions().size(); index++) {
            traffic.visit(index);
        }
        return traffic.edit.apply();
    }

    private void visit(int index) {
        Instruction instruction = Objects.requireNonNull(edit.get(index));
        if (Effects.usesFrame(instruction)) {
            pushes.clear();
        }
        for (int place = 0; place < instruction.operands().length; place++) {
            if (instruction.operand(place) == Stack.TOP && !pushes.isEmpty()) {
                shortCut(pushes.pop(), index, place);
            }
        }
        if (instruction.hasTarget()
                || instruction.endsFlow()
                || Effects.pushes(instruction) > 1
                || Effects.usesFrame(instruction)) {
            pushes.clear();
        } else if (Effects.pushes(instruction) == 1) {
            pushes.push(index);
        }
    }

    private void shortCut(int pushIndex, int popIndex, int place) {
        Instruction push = edit.get(pushIndex);
        Instruction pop = edit.get(popIndex);
        if (push == null
                || pop == null
                || !analysis.effects().isPlain(pop)
                || !analysis.effects().isPlain(push)) {
            return;
        }
        Variable destination = pop.result();
        if (pop.op() == Op.DISCARD) {
            discard(push, pushIndex, popIndex);
        } else if (push.op() == Op.COPY
                && !staysStacked(pop, place)
                && survives(push.operand(0), pushIndex, popIndex)) {
            edit.remove(pushIndex);
            edit.set(popIndex, Instructions.withOperand(pop, place, push.operand(0)));
        } else if (pop.op() == Op.COPY && destination != null && isIdle(destination, pushIndex, popIndex)) {
            edit.set(pushIndex, Renaming.result(push, destination));
            edit.remove(popIndex);
        }
    }

    /** An argument that the machine wants on the stack would have to be slipped back under those before it. */
    private boolean staysStacked(Instruction pop, int place) {
        return pop.op() == Op.CALL
                && pop.operands().length - 1 > analysis.machine().maxDirectArguments()
                && Instructions.indexOf(pop, Stack.TOP) < place;
    }

    private void discard(Instruction push, int pushIndex, int popIndex) {
        if (push.op() == Op.CALL) {
            edit.set(pushIndex, push.withResult(null));
            edit.remove(popIndex);
        } else if (Effects.isDispensable(push) && Effects.pops(push) <= 1) {
            edit.set(pushIndex, Effects.pops(push) == 0 ? null : Instructions.discard(push.position()));
            edit.remove(popIndex);
        }
    }

    /** Whether an operand has the same value at both places. No scratch variable may be kept across a call. */
    private boolean survives(Operand operand, int from, int to) {
        return operand instanceof Value
                || operand != Stack.TOP
                        && noneBetween(
                                from,
                                to,
                                between -> Effects.written(between).contains(operand)
                                        || operand instanceof Global global
                                                && analysis.globals().mayChange(between, global));
    }

    /** Whether nothing between the two places could tell that a variable was written early. */
    private boolean isIdle(Variable variable, int from, int to) {
        return variable != Stack.TOP
                && noneBetween(
                        from,
                        to,
                        between -> Effects.mentions(between, variable)
                                || variable instanceof Global global
                                        && (analysis.globals().isExposed(global)
                                                || analysis.effects().mayRunCode(between)));
    }

    private boolean noneBetween(int from, int to, Predicate<Instruction> disturbs) {
        for (int index = from + 1; index < to; index++) {
            Instruction between = edit.get(index);
            if (between != null && disturbs.test(between)) {
                return false;
            }
        }
        return true;
    }
}
