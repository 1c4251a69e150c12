package inform.ir;

import inform.model.Action;
import inform.model.Displaced;
import inform.model.ForwardReference;
import inform.model.Label;
import inform.model.Local;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.Stack;
import inform.model.Symbol;
import inform.model.Text;
import inform.model.Variable;
import inform.model.tree.Stmt;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks what back ends take for granted of the IR: operands, labels, the balance of the stack, and returns. Make one
 * before the code changes, since it notes the routines whose own assembly already leaves the stack unbalanced. Several
 * threads may then use it.
 */
public final class Verifier {
    private final ProgramCode code;
    private final Machine machine;

    /** By their source, which a copy that a pass makes of one has too. */
    private final Set<Stmt> unbalanced = Collections.newSetFromMap(new IdentityHashMap<>());

    public Verifier(ProgramCode code, Machine machine) {
        this.code = code;
        this.machine = machine;
        for (RoutineCode routine : code.routines()) {
            if (routine.isOpaque() || !StackDepths.of(routine).areKnown()) {
                unbalanced.add(routine.routine().definition().body());
            }
        }
    }

    /** The first fault in the whole program, in words that name the routine and the instruction; null if it has none. */
    public @Nullable String check() {
        if (code.codeOf(code.entryPoint()) == null) {
            return "the story starts at " + code.entryPoint() + ", which is no longer in it";
        }
        for (RoutineCode routine : code.routines()) {
            String fault = check(routine);
            if (fault != null) {
                return fault;
            }
        }
        return null;
    }

    /** The first fault in one routine; null if it has none. */
    public @Nullable String check(RoutineCode routine) {
        Instruction[] instructions = routine.instructionArray();
        if (routine.localNames().size() > machine.maxLocals()) {
            return "routine " + routine.routine() + " has more than " + machine.maxLocals() + " locals";
        } else if (instructions.length == 0) {
            return "routine " + routine.routine() + " has no instructions, so it does not return";
        }
        Fault fault = checkInstructions(routine);
        fault = fault != null || routine.isOpaque() ? fault : checkFlow(routine);
        if (fault == null) {
            return null;
        }
        Instruction culprit = instructions[fault.index()];
        boolean isPrintable = culprit.op() != Op.LABEL || culprit.hasTarget();
        String text = isPrintable ? CodePrinter.format(culprit, routine.localNames()) : "label";
        return "in routine " + routine.routine() + ", instruction " + (fault.index() + 1) + " (" + text + "): "
                + fault.reason();
    }

    private @Nullable Fault checkInstructions(RoutineCode routine) {
        Instruction[] instructions = routine.instructionArray();
        BitSet marked = new BitSet();
        for (int index = 0; index < instructions.length; index++) {
            String reason = checkOperands(instructions[index], routine);
            reason = reason != null ? reason : checkLabel(instructions[index], routine, marked);
            if (reason != null) {
                return new Fault(index, reason);
            }
        }
        for (int index = 0; index < instructions.length; index++) {
            Instruction branch = instructions[index];
            if (branch.hasTarget()
                    && !branch.target().returns()
                    && !marked.get(branch.target().id())) {
                return new Fault(index, "its label is nowhere in the routine");
            }
        }
        return null;
    }

    private @Nullable String checkOperands(Instruction instruction, RoutineCode routine) {
        Op op = instruction.op();
        if (!machine.supports(op) || !machine.isNative(op)) {
            return "the machine has no such operation";
        }
        String reason = Signature.of(op, machine).misfit(instruction);
        if (reason != null) {
            return reason;
        } else if (op == Op.PRINT_TEXT && !(instruction.operand(0) instanceof Text)) {
            return "its operand must be a text";
        } else if (op == Op.DISCARD && instruction.operand(0) != Stack.TOP) {
            return "its operand must be the stack";
        }
        for (Operand operand : instruction.operands()) {
            reason = reason != null ? reason : checkOperand(operand, routine);
        }
        for (Operand result : op == Op.ASSEMBLY ? instruction.assembly().results() : List.<Operand>of()) {
            reason = reason != null ? reason : checkOperand(result, routine);
        }
        Variable result = instruction.result();
        return reason != null || result == null ? reason : checkOperand(result, routine);
    }

    private @Nullable String checkOperand(Operand operand, RoutineCode routine) {
        if (operand instanceof Local local
                && local.index() >= routine.localNames().size()) {
            return "the routine has no " + local;
        } else if (operand instanceof Routine callee && code.codeOf(callee) == null) {
            return callee + " is not in the story";
        } else if (operand instanceof Symbol || operand instanceof ForwardReference || operand instanceof Action) {
            return operand + " stands for another value, and must be resolved";
        }
        return operand instanceof Displaced displaced ? checkOperand(displaced.base(), routine) : null;
    }

    private static @Nullable String checkLabel(Instruction instruction, RoutineCode routine, BitSet marked) {
        Op op = instruction.op();
        boolean isConditional = op.shape() == Op.Shape.BRANCH || op == Op.ASSEMBLY;
        if (op != Op.ASSEMBLY && instruction.hasTarget() != (isConditional || op == Op.JUMP || op == Op.LABEL)) {
            return instruction.hasTarget() ? "it cannot branch" : "it needs a label";
        } else if (!instruction.hasTarget()) {
            return null;
        }
        Label label = instruction.target();
        if (label.returns()) {
            return isConditional ? null : "only a conditional branch can have a label that returns";
        } else if (label.id() >= routine.labelCount()) {
            return "its label does not come from this routine's newLabel()";
        } else if (op == Op.LABEL && marked.get(label.id())) {
            return "the label marks two places";
        } else if (op == Op.LABEL) {
            marked.set(label.id());
        }
        return null;
    }

    private @Nullable Fault checkFlow(RoutineCode routine) {
        Instruction[] instructions = routine.instructionArray();
        int last = instructions.length - 1;
        if (!instructions[last].endsFlow()) {
            List<Instruction> reachable = Flow.reachable(routine);
            if (reachable.get(reachable.size() - 1) == instructions[last]) {
                return new Fault(last, "control runs off the end of the routine, with no return");
            }
        }
        return unbalanced.contains(routine.routine().definition().body())
                ? null
                : StackDepths.of(routine).fault();
    }
}
