package inform.passes.share;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.model.Label;
import inform.model.Stack;
import inform.model.Variable;
import inform.passes.code.Instructions;
import inform.passes.flow.Effects;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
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
        for (Instruction instruction : host.instructions.subList(start, end)) {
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
        BitSet live = (BitSet) host.liveBefore(end).clone();
        if (exit != null && !exit.returns()) {
            live.or(host.liveBefore(host.placeOf(exit)));
        }
        Set<Variable> results = new HashSet<>(Collections.nCopies(outputs, Stack.TOP));
        results.addAll(host.liveness.scratchIn(live));
        for (Instruction instruction : host.instructions.subList(start, end)) {
            Effects.written(instruction).stream()
                    .filter(variable -> host.isPrivate(variable) && host.liveness.isLive(variable, live))
                    .forEach(results::add);
        }
        output = results.isEmpty() ? null : results.iterator().next();
        return results.size() <= (exit == null ? 1 : 0);
    }

    private boolean isSimple() {
        if (uses.entrySet().stream().anyMatch(label -> label.getValue() != host.usesOf(label.getKey()))) {
            return false;
        }
        return returns() ? !leavesForLabel : !leavesInManyWays && outputs <= (exit == null ? 1 : 0);
    }
}
