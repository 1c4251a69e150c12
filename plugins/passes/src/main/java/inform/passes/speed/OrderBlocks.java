package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Label;
import inform.passes.Stage;
import inform.passes.code.Sizes;
import inform.passes.flow.FlowGraph;
import inform.passes.values.Tidying;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Lays out a routine's blocks so that the busiest ways between them need no jump. */
public final class OrderBlocks extends AnalysingPass {
    private static final double SHARE_OF_CODE = 0.02;

    /** The jumps saved by putting one block straight after another. */
    private record Edge(int from, int to, double saving) {}

    public OrderBlocks() {
        super(Stage.ORDER_BLOCKS, Levels.SPEED, "Orders blocks by a profile, so that the usual path has no jumps");
    }

    @Override
    protected void run(ProgramAnalysis analysis) {
        if (analysis.code().counts() == null) {
            return;
        }
        Heat heat = new Heat(analysis);
        Budget budget = new Budget(analysis, SHARE_OF_CODE);
        for (RoutineCode code : heat.busiestFirst(analysis)) {
            List<Instruction> original = code.instructions();
            int before = Sizes.of(code, analysis.machine());
            double saved = before <= Sizes.MAX_GROWN_ROUTINE ? reorder(code, analysis) : 0;
            if (!budget.buy(saved * heat.of(code), Sizes.of(code, analysis.machine()) - before)) {
                code.setInstructions(original);
            }
        }
    }

    /** Joins blocks into chains, by the best edges first, and returns the jumps saved in one call. */
    private static double reorder(RoutineCode code, ProgramAnalysis analysis) {
        FlowGraph graph = new FlowGraph(code);
        List<Edge> edges = edges(graph, new Weights(graph, analysis), analysis.machine());
        int[] after = new int[graph.size()];
        Arrays.fill(after, FlowGraph.NONE);
        BitSet follows = new BitSet();
        double saved = 0;
        for (Edge edge : edges) {
            saved -= edge.to == edge.from + 1 ? edge.saving : 0;
            if (after[edge.from] == FlowGraph.NONE
                    && edge.to != 0
                    && !follows.get(edge.to)
                    && lastOf(edge.to, after) != edge.from) {
                after[edge.from] = edge.to;
                follows.set(edge.to);
                saved += edge.saving;
            }
        }
        List<Label> labels = Stream.generate(code::newLabel).limit(graph.size()).toList();
        List<Instruction> out = new ArrayList<>();
        for (int first = 0; first < graph.size(); first = follows.nextClearBit(first + 1)) {
            for (int block = first; block != FlowGraph.NONE; block = after[block]) {
                out.add(Instruction.label(
                        labels.get(block), graph.instruction(graph.start(block)).position()));
                out.addAll(graph.instructions(block));
                if (graph.next(block) != FlowGraph.NONE) {
                    out.add(Instruction.jump(
                            labels.get(block + 1), graph.last(block).position()));
                }
            }
        }
        code.setInstructions(out);
        // This drops the jumps to the next block, and turns round the branches over a jump.
        Tidying.simplify(code, analysis.machine());
        return saved;
    }

    private static int lastOf(int block, int[] after) {
        int last = block;
        while (after[last] != FlowGraph.NONE) {
            last = after[last];
        }
        return last;
    }

    private static List<Edge> edges(FlowGraph graph, Weights weights, Machine machine) {
        List<Edge> edges = new ArrayList<>();
        for (int block = 0; block < graph.size(); block++) {
            int next = graph.next(block);
            int taken = graph.taken(block);
            double flow = weights.of(block);
            if (next == FlowGraph.NONE) {
                if (graph.last(block).op() == Op.JUMP) {
                    edges.add(new Edge(block, taken, flow));
                }
                continue;
            }
            // A branch can be followed by either of its ways. With neither, the less busy takes a jump.
            double onward = Math.min(flow, weights.of(next));
            edges.add(new Edge(block, next, onward));
            if (taken != FlowGraph.NONE && machine.canInvert(graph.last(block))) {
                edges.add(new Edge(block, taken, Math.min(onward, weights.of(taken))));
            }
        }
        edges.sort(Comparator.comparingDouble((Edge edge) -> -edge.saving)
                .thenComparing(edge -> edge.to != edge.from + 1));
        return edges;
    }
}
