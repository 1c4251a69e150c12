package inform.passes.locals;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Local;
import inform.model.Operand;
import inform.model.Variable;
import inform.passes.flow.Effects;
import inform.passes.flow.FlowGraph;
import inform.passes.flow.Liveness;
import inform.passes.whole.ProgramAnalysis;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Which of a routine's variables hold values at the same time, and so cannot share a place. */
final class Conflicts {
    private final Liveness liveness;
    private final BitSet[] conflicts;
    private final BitSet[] copies;
    private final int[] mentions;
    private final BitSet acrossCalls = new BitSet();

    /** What the instruction in hand conflicts with. */
    private final BitSet others = new BitSet();

    Conflicts(RoutineCode code, ProgramAnalysis analysis) {
        FlowGraph graph = new FlowGraph(code);
        liveness = analysis.liveness(graph);
        int slots = analysis.scratch().size() + code.localNames().size();
        conflicts = new BitSet[slots];
        copies = new BitSet[slots];
        mentions = new int[slots];
        Arrays.setAll(conflicts, slot -> new BitSet());
        Arrays.setAll(copies, slot -> new BitSet());
        liveness.atStart(0).stream().forEach(slot -> conflicts[slot].or(liveness.atStart(0)));
        for (int block = 0; block < graph.size(); block++) {
            BitSet live = liveness.atEnd(block);
            for (int index = graph.end(block) - 1; index >= graph.start(block); index--) {
                note(graph.instruction(index), live, analysis.effects());
                liveness.stepBack(graph.instruction(index), live);
            }
        }
    }

    private void note(Instruction instruction, BitSet liveAfter, Effects effects) {
        List<Variable> written = Effects.written(instruction);
        others.clear();
        others.or(liveAfter);
        if (effects.mayRunCode(instruction)) {
            liveness.stepBack(instruction.op() == Op.ASSEMBLY ? instruction : instruction.withOperands(), others);
            acrossCalls.or(others);
            others.or(liveAfter);
        }
        int source = Liveness.UNTRACKED;
        for (Operand operand : instruction.operands()) {
            source = mention(operand);
        }
        for (Variable variable : written) {
            int slot = mention(variable);
            if (slot != Liveness.UNTRACKED) {
                others.set(slot);
            }
        }
        for (Variable variable : written) {
            int slot = liveness.slot(variable);
            if (slot == Liveness.UNTRACKED) {
                continue;
            }
            // The two ends of a copy hold the same value, so they may share.
            if (instruction.op() == Op.COPY && source != Liveness.UNTRACKED) {
                others.clear(source);
                copies[slot].set(source);
                copies[source].set(slot);
            }
            conflicts[slot].or(others);
        }
    }

    private int mention(Operand operand) {
        int slot = liveness.slot(operand);
        if (slot != Liveness.UNTRACKED) {
            mentions[slot]++;
        }
        return slot;
    }

    boolean conflict(Variable one, Variable other) {
        return conflicts[liveness.slot(one)].get(liveness.slot(other))
                || conflicts[liveness.slot(other)].get(liveness.slot(one));
    }

    boolean isCopy(Variable one, Variable other) {
        return copies[liveness.slot(one)].get(liveness.slot(other));
    }

    int mentions(Local local) {
        return mentions[liveness.slot(local)];
    }

    boolean livesAcrossCalls(Local local) {
        return acrossCalls.get(liveness.slot(local));
    }

    /** Whether the routine reads the value that it has at the start: an argument, or zero. */
    boolean isInput(Local local) {
        return liveness.isLive(local, liveness.atStart(0));
    }
}
