package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.PlayCounts;
import inform.ir.RoutineCode;
import inform.ir.Veneer;
import inform.model.Routine;
import inform.passes.code.Instructions;
import inform.passes.flow.FlowGraph;
import inform.passes.whole.ProgramAnalysis;
import java.util.Arrays;

/**
 * How often each block runs in one call of its routine. The guess is more in loops and less behind tests, and a profile
 * corrects it.
 */
public final class Weights {
    private static final int LOOP_TURNS = 6;

    /** By how many loops a block is in. Any deeper count as the last. */
    private static final double[] TURNS = {1, LOOP_TURNS, LOOP_TURNS * LOOP_TURNS, LOOP_TURNS * LOOP_TURNS * LOOP_TURNS
    };

    /** Code that prints is seldom where the time goes. */
    private static final double PRINTING = 0.1;

    /** A call and its return take about as long as this many other instructions. */
    static final int CALL_STEPS = 3;

    private final FlowGraph graph;
    private final double[] appeals;
    private final double[] chances;
    private final int[] depths;

    /** For the head of a loop, the last block that goes back to it; otherwise {@link FlowGraph#NONE}. */
    private final int[] loopEnds;

    private final double[] weights;

    public Weights(FlowGraph graph, ProgramAnalysis analysis) {
        this.graph = graph;
        appeals = new double[graph.size()];
        for (int block = 0; block < appeals.length; block++) {
            appeals[block] = findAppeal(block);
        }
        chances = new double[graph.size()];
        depths = new int[graph.size()];
        loopEnds = new int[graph.size()];
        Arrays.fill(loopEnds, FlowGraph.NONE);
        chances[0] = 1;
        for (int block = 0; block < graph.size(); block++) {
            if (chances[block] > 0) {
                spread(block);
            }
        }
        for (int head = 0; head < graph.size(); head++) {
            for (int block = head; block <= loopEnds[head]; block++) {
                depths[block]++;
            }
        }
        weights = new double[graph.size()];
        for (int block = 0; block < weights.length; block++) {
            // The root makes up for tests being seldom even bets.
            weights[block] = Math.sqrt(chances[block]) * TURNS[Math.min(depths[block], TURNS.length - 1)];
        }
        PlayCounts counts = analysis.code().counts();
        if (counts != null) {
            new Measurement(counts).correct(weights, graph);
        }
    }

    private void spread(int block) {
        double next = appeal(graph.next(block));
        double taken = Instructions.mayReturn(graph.last(block)) ? 1 : appeal(graph.taken(block));
        if (next > 0) {
            chances[block + 1] += Math.max(Double.MIN_NORMAL, chances[block] * next / (next + taken));
        }
        int target = graph.taken(block);
        if (target > block && taken > 0) {
            chances[target] += Math.max(Double.MIN_NORMAL, chances[block] * taken / (next + taken));
        } else if (target != FlowGraph.NONE && target <= block) {
            loopEnds[target] = block;
        }
    }

    private double appeal(int block) {
        return block == FlowGraph.NONE ? 0 : appeals[block];
    }

    private double findAppeal(int block) {
        double appeal = 1;
        for (int index = graph.start(block); index < graph.end(block); index++) {
            Instruction instruction = graph.instruction(index);
            Routine callee = Instructions.callee(instruction);
            if (instruction.isRare() || callee != null && callee.name().equalsIgnoreCase(Veneer.ERROR_ROUTINE)) {
                return 0;
            }
            appeal = instruction.op() == Op.PRINT_TEXT ? PRINTING : appeal;
        }
        return appeal;
    }

    /** Whether a block reports a programming error, or takes the slow way round a fast path. */
    public boolean isRare(int block) {
        return appeals[block] == 0;
    }

    /** Zero for a block that only rare ones lead to. */
    public double of(int block) {
        return weights[block];
    }

    /** That of the block which holds the instruction with this index. */
    public double at(int index) {
        return of(graph.blockAt(index));
    }

    boolean hasLoop() {
        return Arrays.stream(loopEnds).anyMatch(end -> end != FlowGraph.NONE);
    }

    int loopEnd(int head) {
        return loopEnds[head];
    }

    /** As {@link #steps()}. */
    public static double steps(RoutineCode code, ProgramAnalysis analysis) {
        return new Weights(new FlowGraph(code), analysis).steps();
    }

    /** About how many instructions one call runs, those of its callees aside. */
    public double steps() {
        double steps = 0;
        for (int block = 0; block < graph.size(); block++) {
            for (int index = graph.start(block); index < graph.end(block); index++) {
                Op op = graph.instruction(index).op();
                steps += of(block) * (op == Op.LABEL ? 0 : op == Op.CALL ? CALL_STEPS : 1);
            }
        }
        return steps;
    }
}
