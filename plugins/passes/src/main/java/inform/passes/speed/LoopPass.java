package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.RoutineCode;
import inform.passes.Stage;
import inform.passes.code.Sizes;
import inform.passes.flow.FlowGraph;
import inform.passes.values.Tidying;
import inform.passes.whole.Survey;
import inform.passes.whole.SurveyingPass;
import java.util.List;

/** A pass that tries a change on each innermost loop of the busy routines, and keeps those that repay their bytes. */
abstract class LoopPass extends SurveyingPass {
    private static final int MAX_LOOPS = 12;
    private static final int MAX_INSTRUCTIONS = 4000;

    private final double share;

    LoopPass(Stage stage, String description, double share) {
        super(stage, Levels.SPEED, description);
        this.share = share;
    }

    @Override
    protected final void run(Survey survey) {
        Heat heat = new Heat(survey);
        Budget budget = new Budget(survey, share);
        for (RoutineCode code : heat.busiestWithLoops(survey)) {
            if (budget.left() <= 0 || code.instructions().size() > MAX_INSTRUCTIONS) {
                continue;
            }
            prepare(code, budget, survey);
            List<Loop> loops = loopsOf(code, survey);
            // Counted from the start, since a change may add loops at the end.
            for (int nth = Math.min(loops.size(), MAX_LOOPS); nth > 0; nth--) {
                if (nth <= loops.size()
                        && attempt(code, loops.get(loops.size() - nth), heat.of(code), budget, survey)) {
                    loops = loopsOf(code, survey);
                }
            }
        }
    }

    static List<Loop> loopsOf(RoutineCode code, Survey survey) {
        FlowGraph graph = new FlowGraph(code);
        return Loop.innermost(graph, new Weights(graph, survey));
    }

    private boolean attempt(RoutineCode code, Loop loop, double heat, Budget budget, Survey survey) {
        List<Instruction> original = code.instructions();
        int before = Sizes.of(code, survey.machine());
        double saved = change(code, loop, survey);
        if (saved > 0) {
            Tidying.apply(code, survey);
            int after = Sizes.of(code, survey.machine());
            if (after <= Sizes.MAX_GROWN_ROUTINE && budget.buy(saved * heat, after - before)) {
                return true;
            }
        }
        code.setInstructions(original);
        return false;
    }

    /** May improve a routine before its loops are looked at. */
    void prepare(RoutineCode code, Budget budget, Survey survey) {}

    /** Changes the routine's instructions, and returns the steps that this saves in one call. With 0 it is undone. */
    abstract double change(RoutineCode code, Loop loop, Survey survey);
}
