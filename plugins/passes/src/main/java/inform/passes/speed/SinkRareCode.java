package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.passes.Stage;
import inform.passes.code.Sizes;
import inform.passes.flow.FlowGraph;
import inform.passes.values.Tidying;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.List;

/** Moves rare code to the end of its routine, where the usual path would otherwise have to jump over it. */
public final class SinkRareCode extends AnalysingPass {
    private static final double SHARE_OF_CODE = 0.03;

    /** The jump back and two longer branches, less the jump that goes. */
    private static final int GROWTH = 3;

    public SinkRareCode() {
        super(Stage.SINK_RARE_CODE, Levels.SPEED, "Moves error handling out of the usual path");
    }

    @Override
    protected void run(ProgramAnalysis analysis) {
        Budget budget = new Budget(analysis, SHARE_OF_CODE);
        for (RoutineCode code : analysis.code().routines()) {
            if (!code.isOpaque() && Sizes.of(code, analysis.machine()) <= Sizes.MAX_GROWN_ROUTINE) {
                sink(code, budget, analysis);
                Tidying.simplify(code, analysis.machine());
            }
        }
    }

    private static void sink(RoutineCode code, Budget budget, ProgramAnalysis analysis) {
        FlowGraph graph = new FlowGraph(code);
        Weights weights = new Weights(graph, analysis);
        List<Instruction> usual = new ArrayList<>();
        List<Instruction> rare = new ArrayList<>();
        int block = 0;
        while (block < graph.size()) {
            usual.addAll(graph.instructions(block));
            int next = block + 1;
            while (next < graph.size() && weights.of(next) == 0) {
                next++;
            }
            Instruction last = graph.last(block);
            if (last.op() == Op.JUMP && next > block + 1 && graph.taken(block) == next && budget.spend(GROWTH)) {
                rare.addAll(code.instructions().subList(graph.end(block), graph.start(next)));
                rare.add(last);
                block = next;
            } else {
                block++;
            }
        }
        usual.addAll(rare);
        code.setInstructions(usual);
    }
}
