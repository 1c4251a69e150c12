package inform.passes.flow;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.model.Global;
import inform.model.Local;
import inform.model.Operand;
import inform.model.Variable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Where each local and scratch variable holds a value that may yet be read. Sets of them are indexed by {@link #slot}.
 */
public final class Liveness {
    /** The slot of a variable that is not followed, and so always counts as live. */
    public static final int UNTRACKED = -1;

    private final FlowGraph graph;
    private final Effects effects;
    private final List<Global> scratch;
    private final BitSet[] liveIn;

    /** Follows the locals, and those scratch variables whose values matter to no other routine. */
    public Liveness(FlowGraph graph, Effects effects, List<Global> scratch) {
        this.graph = graph;
        this.effects = effects;
        this.scratch = scratch;
        liveIn = new BitSet[graph.size()];
        Arrays.setAll(liveIn, block -> new BitSet());
        boolean loops = false;
        for (int block = 0; block < graph.size(); block++) {
            loops |= graph.taken(block) != FlowGraph.NONE && graph.taken(block) <= block;
        }
        for (boolean changed = sweep(); changed && loops; ) {
            changed = sweep();
        }
    }

    /** Says whether anything changed. Without loops, one sweep from the end finds everything. */
    private boolean sweep() {
        boolean changed = false;
        for (int block = graph.size() - 1; block >= 0; block--) {
            BitSet live = atEnd(block);
            for (int index = graph.end(block) - 1; index >= graph.start(block); index--) {
                stepBack(graph.instruction(index), live);
            }
            changed |= !live.equals(liveIn[block]);
            liveIn[block] = live;
        }
        return changed;
    }

    /** The scratch variables come first, then the locals. */
    public int slot(Operand operand) {
        if (operand instanceof Local local) {
            return scratch.size() + local.index();
        }
        return operand instanceof Global global && global.isScratch() ? scratch.indexOf(global) : UNTRACKED;
    }

    public boolean isLive(Variable variable, BitSet live) {
        int slot = slot(variable);
        return slot == UNTRACKED || live.get(slot);
    }

    /** Shared: do not change it. */
    public BitSet atStart(int block) {
        return liveIn[block];
    }

    public BitSet atEnd(int block) {
        BitSet live = new BitSet();
        if (graph.next(block) != FlowGraph.NONE) {
            live.or(liveIn[graph.next(block)]);
        }
        if (graph.taken(block) != FlowGraph.NONE) {
            live.or(liveIn[graph.taken(block)]);
        }
        return live;
    }

    /** For each instruction, what is live just before it. */
    public BitSet[] beforeEach() {
        BitSet[] before = new BitSet[graph.end(graph.size() - 1)];
        for (int block = 0; block < graph.size(); block++) {
            BitSet live = atEnd(block);
            for (int index = graph.end(block) - 1; index >= graph.start(block); index--) {
                stepBack(graph.instruction(index), live);
                before[index] = new BitSet();
                before[index].or(live);
            }
        }
        return before;
    }

    /** Turns what is live after an instruction into what is live before it. */
    public void stepBack(Instruction instruction, BitSet live) {
        if (instruction.op() == Op.ASSEMBLY) {
            for (Variable variable : Effects.written(instruction)) {
                mark(variable, !effects.isPlain(instruction), live);
            }
        } else if (instruction.result() != null) {
            mark(instruction.result(), false, live);
        }
        for (Operand operand : instruction.operands()) {
            mark(operand, true, live);
        }
    }

    private void mark(Operand operand, boolean isLive, BitSet live) {
        int slot = slot(operand);
        if (slot != UNTRACKED) {
            live.set(slot, isLive);
        }
    }

    /** The scratch variables that it follows. */
    public List<Global> scratch() {
        return scratch;
    }
}
