package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Global;
import inform.model.Label;
import inform.model.Local;
import inform.model.Operand;
import inform.model.Stack;
import inform.passes.Stage;
import inform.passes.code.Insertions;
import inform.passes.code.Sizes;
import inform.passes.flow.Effects;
import inform.passes.flow.FlowGraph;
import inform.passes.flow.Liveness;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Moves an assignment to a local down to the branches that use it, so that the usual path, which does not, is spared it. */
public final class SinkCopies extends AnalysingPass {
    private static final double SHARE_OF_CODE = 0.02;
    private static final int MAX_INSTRUCTIONS = 1500;
    private static final int MAX_MOVES = 24;

    /** How many blocks an assignment may be moved past. */
    private static final int MAX_DISTANCE = 8;

    /** A way out that needs the value takes a jump as well as the assignment, so few must go that way. */
    private static final double SELDOM = 0.25;

    /** On each way out that needs it: the assignment, the jump, and a longer branch. */
    private static final int GROWTH = 8;

    public SinkCopies() {
        super(Stage.SINK_COPIES, Levels.SPEED, "Moves assignments that only rare paths need onto those paths");
    }

    @Override
    protected void run(ProgramAnalysis analysis) {
        Heat heat = new Heat(analysis);
        Budget budget = new Budget(analysis, SHARE_OF_CODE);
        for (RoutineCode code : heat.busiestFirst(analysis)) {
            boolean going = budget.left() > 0
                    && code.instructions().size() <= MAX_INSTRUCTIONS
                    && Sizes.of(code, analysis.machine()) <= Sizes.MAX_GROWN_ROUTINE;
            for (int moves = 0; going && moves < MAX_MOVES; moves++) {
                going = new Search(code, analysis).sinkOne(heat.of(code), budget);
            }
        }
    }

    private static final class Search {
        private final RoutineCode code;
        private final ProgramAnalysis analysis;
        private final FlowGraph graph;
        private final Weights weights;
        private final Liveness liveness;

        Search(RoutineCode code, ProgramAnalysis analysis) {
            this.code = code;
            this.analysis = analysis;
            graph = new FlowGraph(code);
            weights = new Weights(graph, analysis);
            liveness = analysis.liveness(graph);
        }

        boolean sinkOne(double heat, Budget budget) {
            for (int block = 0; block < graph.size(); block++) {
                for (int index = graph.end(block) - 1; index >= graph.start(block) && weights.of(block) > 0; index--) {
                    Instruction copy = graph.instruction(index);
                    List<int[]> exits =
                            copy.op() == Op.COPY && copy.result() instanceof Local local && copy.operand(0) != Stack.TOP
                                    ? exitsNeeding(local, index, block)
                                    : List.of();
                    double needed = exits.stream()
                            .mapToDouble(exit -> weights.of(exit[1]))
                            .sum();
                    if (!exits.isEmpty()
                            && needed < SELDOM * weights.of(block)
                            && budget.buy(heat * weights.of(block), GROWTH * exits.size())) {
                        move(index, exits);
                        return true;
                    }
                }
            }
            return false;
        }

        /**
         * Follows the usual path from an assignment until its value is dead, and gives the ways off that path on which it
         * is not, as pairs of blocks. None if the path itself needs the value or changes its source.
         */
        private List<int[]> exitsNeeding(Local local, int index, int start) {
            List<int[]> exits = new ArrayList<>();
            Operand source = graph.instruction(index).operand(0);
            int block = start;
            for (int distance = 0; distance < MAX_DISTANCE; distance++) {
                for (int at = distance == 0 ? index + 1 : graph.start(block); at < graph.end(block); at++) {
                    if (interferes(graph.instruction(at), local, source)) {
                        return List.of();
                    }
                }
                int next = graph.next(block);
                int taken = graph.taken(block);
                boolean jumps =
                        next == FlowGraph.NONE || taken != FlowGraph.NONE && weights.of(taken) > weights.of(next);
                int usual = jumps ? taken : next;
                int other = jumps ? next : taken;
                if (other != FlowGraph.NONE && isLive(local, other)) {
                    exits.add(new int[] {block, other});
                }
                if (usual == FlowGraph.NONE || !isLive(local, usual)) {
                    return exits;
                } else if (usual <= block || usual == other || waysInto(usual) > 1) {
                    return List.of();
                }
                block = usual;
            }
            return List.of();
        }

        private boolean interferes(Instruction instruction, Local local, Operand source) {
            return Effects.mentions(instruction, local)
                    || instruction.op() == Op.ASSEMBLY && Effects.usesFrame(instruction)
                    || Effects.written(instruction).contains(source)
                    || source instanceof Global global && analysis.globals().mayChange(instruction, global);
        }

        private boolean isLive(Local local, int block) {
            return liveness.isLive(local, liveness.atStart(block));
        }

        private long waysInto(int block) {
            return IntStream.range(0, graph.size())
                    .filter(from -> graph.next(from) == block || graph.taken(from) == block)
                    .count();
        }

        private void move(int index, List<int[]> exits) {
            Instruction copy = graph.instruction(index);
            Insertions insertions = new Insertions(code);
            List<Instruction> detours = new ArrayList<>();
            insertions.replace(index, List.of());
            for (int[] exit : exits) {
                Instruction branch = graph.last(exit[0]);
                if (graph.taken(exit[0]) == exit[1]) {
                    Label detour = code.newLabel();
                    insertions.replace(graph.end(exit[0]) - 1, List.of(branch.withTarget(detour, branch.sense())));
                    Instruction onward = Instruction.jump(branch.target(), copy.position());
                    detours.addAll(List.of(Instruction.label(detour, copy.position()), copy.asRare(), onward));
                } else {
                    insertions.replace(graph.end(exit[0]) - 1, List.of(branch, copy.asRare()));
                }
            }
            insertions.apply();
            detours.addAll(0, code.instructions());
            code.setInstructions(detours);
        }
    }
}
