package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.passes.Stage;
import inform.passes.code.Sizes;
import inform.passes.flow.FlowGraph;
import inform.passes.values.Tidying;
import inform.passes.whole.Survey;
import inform.passes.whole.SurveyingPass;
import java.util.ArrayList;
import java.util.List;

/** Moves rare code to the end of its routine, where the usual path would otherwise have to jump over it. */
public final class SinkRareCode extends SurveyingPass {
    private static final double SHARE_OF_CODE = 0.03;

    /** The jump back and two longer branches, less the jump that goes. */
    private static final int GROWTH = 3;

    public SinkRareCode() {
        super(Stage.SINK_RARE_CODE, Levels.SPEED, "Moves error handling out of the usual path");
    }

    @Override
    protected void run(Survey survey) {
        Budget budget = new Budget(survey, SHARE_OF_CODE);
        for (RoutineCode code : survey.code().routines()) {
            if (!code.isOpaque() && Sizes.of(code, survey.machine()) <= Sizes.MAX_GROWN_ROUTINE) {
                sink(code, budget, survey);
                Tidying.simplify(code, survey.machine());
            }
        }
    }

    private static void sink(RoutineCode code, Budget budget, Survey survey) {
        FlowGraph graph = new FlowGraph(code);
        Weights weights = new Weights(graph, survey);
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
