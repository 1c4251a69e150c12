package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Numeral;
import inform.passes.Stage;
import inform.passes.flow.FlowGraph;
import inform.passes.values.Tidying;
import inform.passes.whole.ProgramAnalysis;
import java.util.List;

/**
 * Where a loop compares its counter with an array's length on every turn, compares the loop's limit instead, once. The
 * propagation of values then finds that the checks in the loop cannot fail.
 */
public final class HoistBoundsChecks extends LoopPass {
    private static final double SHARE_OF_CODE = 0.02;

    public HoistBoundsChecks() {
        super(
                Stage.HOIST_BOUNDS_CHECKS,
                "Checks a loop's limit once, in place of its index on every turn",
                SHARE_OF_CODE);
    }

    @Override
    double change(RoutineCode code, Loop loop, ProgramAnalysis analysis) {
        GuardedLoop guarded = GuardedLoop.of(loop, analysis);
        if (guarded == null) {
            return 0;
        }
        FlowGraph graph = new FlowGraph(code);
        Weights weights = new Weights(graph, analysis);
        int highest = Integer.MAX_VALUE;
        for (int block = 0; block < graph.size(); block++) {
            Instruction test = graph.last(block);
            if (graph.start(block) > loop.start()
                    && graph.end(block) <= loop.end()
                    && test.op() == Op.IF_LESS
                    && test.operand(0) == guarded.counter
                    && test.operand(1) instanceof Numeral length
                    && length.value() > 0) {
                int failed = test.sense() ? graph.next(block) : graph.taken(block);
                highest = failed != FlowGraph.NONE && weights.of(failed) == 0
                        ? Math.min(highest, length.value() - 1)
                        : highest;
            }
        }
        if (highest == Integer.MAX_VALUE || guarded.highestCount(highest) > highest) {
            return 0;
        }
        guarded.split(code, highest, slow -> List.of());
        Tidying.apply(code, analysis);
        return weights.steps() - Weights.steps(code, analysis);
    }
}
