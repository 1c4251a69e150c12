package inform.passes.share;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.model.Label;
import inform.model.Stack;
import inform.model.Variable;
import inform.passes.code.Instructions;
import inform.passes.flow.Effects;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How control and the stack enter and leave a stretch of a routine. */
final class Boundary {
    /** How many values it pops that were pushed before it. */
    int inputs;

    /** How many values it leaves on the stack for the code after it; -1 if it never gets there. */
    int outputs = -1;

    /** The one other place that it goes to, if any. */
    @Nullable
    Label exit;

    /** The one variable, or the stack, in which it leaves a value that is wanted. */
    @Nullable
    Variable output;

    /** Whether a call could do the same: one way in, and ways out that a returned value can tell apart. */
    final boolean isUsable;

    private final Host host;
    private final int start;
    private final int end;
    private final Map<Label, Integer> depths = new HashMap<>();
    private final Map<Label, Integer> uses = new HashMap<>();
    private boolean straight = true;
    private boolean leavesForLabel;
    private boolean leavesInManyWays;
    private int depth;

    Boundary(Host host, int start, int end) {
        this.host = host;
        this.start = start;
        this.end = end;
        isUsable = trace() && isSimple() && findOutput();
    }

    /** Whether every path through it ends the routine. */
    boolean returns() {
        return outputs < 0;
    }

    boolean contains(Label label) {
        return !label.returns() && host.placeOf(label) >= start && host.placeOf(label) < end;
    }

    private boolean trace() {
        boolean reached = true;
        for (int index = start; index < end; index++) {
            Instruction instruction = host.instructions.get(index);
            if (instruction.op() == Op.LABEL && !reached) {
                depth = depths.getOrDefault(instruction.target(), 0);
            }
            depth -= Effects.pops(instruction);
            if (depth < 0 && (!straight || instruction.op() == Op.DISCARD)) {
                return false;
            }
            inputs += Math.max(0, -depth);
            depth = Math.max(0, depth) + Effects.pushes(instruction);
            if (!follow(instruction)) {
                return false;
            }
            reached = !instruction.endsFlow();
        }
        return !reached || fallOut();
    }

    private boolean follow(Instruction instruction) {
        if (instruction.op() == Op.RETURN) {
            leave(Instructions.asTarget(instruction));
        }
        if (!instruction.hasTarget()) {
            return true;
        }
        straight = false;
        Label target = instruction.target();
        if (contains(target)) {
            uses.merge(target, instruction.op() == Op.LABEL ? 0 : 1, Integer::sum);
            return depths.computeIfAbsent(target, unused -> depth) == depth;
        }
        if (host.isAt(target, end)) {
            return fallOut();
        }
        leave(target);
        return depth == 0;
    }

    private boolean fallOut() {
        boolean agrees = outputs < 0 || outputs == depth;
        outputs = depth;
        return agrees;
    }

    /** A null target stands for the return of some value other than true or false. */
    private void leave(@Nullable Label target) {
        leavesInManyWays |= target == null || exit != null && exit != target;
        leavesForLabel |= target != null && !target.returns();
        exit = target;
    }

    /** A routine can hand back one value; and no scratch variable but that survives a call. */
    private boolean findOutput() {
        if (returns()) {
            return true;
        }
        output = outputs > 0 ? Stack.TOP : null;
        for (Variable variable : host.liveness.scratch()) {
            if (!admit(variable)) {
                return false;
            }
        }
        for (int index = start; index < end; index++) {
            for (Variable variable : Effects.written(host.instructions.get(index))) {
                if (host.isPrivate(variable) && !admit(variable)) {
                    return false;
                }
            }
        }
        return output == null || exit == null;
    }

    /** Makes a variable the output if it is wanted afterwards. False if there is another. */
    private boolean admit(Variable variable) {
        boolean isWanted = host.liveness.isLive(variable, host.liveBefore(end))
                || exit != null
                        && !exit.returns()
                        && host.liveness.isLive(variable, host.liveBefore(host.placeOf(exit)));
        if (isWanted && output == null) {
            output = variable;
        }
        return !isWanted || output == variable;
    }

    private boolean isSimple() {
        for (Map.Entry<Label, Integer> label : uses.entrySet()) {
            if (label.getValue() != host.usesOf(label.getKey())) {
                return false;
            }
        }
        return returns() ? !leavesForLabel : !leavesInManyWays && outputs <= (exit == null ? 1 : 0);
    }
}
