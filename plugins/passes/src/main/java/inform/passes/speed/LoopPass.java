package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.RoutineCode;
import inform.passes.Stage;
import inform.passes.code.Sizes;
import inform.passes.flow.FlowGraph;
import inform.passes.values.Tidying;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;
import java.util.List;

/** A pass that tries a change on each innermost loop of the busy routines, and keeps those that repay their bytes. */
abstract class LoopPass extends AnalysingPass {
    private static final int MAX_LOOPS = 12;
    private static final int MAX_INSTRUCTIONS = 4000;

    private final double share;

    LoopPass(Stage stage, String description, double share) {
        super(stage, Levels.SPEED, description);
        this.share = share;
    }

    @Override
    protected final void run(ProgramAnalysis analysis) {
        Heat heat = new Heat(analysis);
        Budget budget = new Budget(analysis, share);
        for (RoutineCode code : heat.busiestWithLoops(analysis)) {
            if (budget.left() <= 0 || code.instructions().size() > MAX_INSTRUCTIONS) {
                continue;
            }
            prepare(code, budget, analysis);
            List<Loop> loops = loopsOf(code, analysis);
            // Counted from the start, since a change may add loops at the end.
            for (int nth = Math.min(loops.size(), MAX_LOOPS); nth > 0; nth--) {
                if (nth <= loops.size()
                        && attempt(code, loops.get(loops.size() - nth), heat.of(code), budget, analysis)) {
                    loops = loopsOf(code, analysis);
                }
            }
        }
    }

    static List<Loop> loopsOf(RoutineCode code, ProgramAnalysis analysis) {
        FlowGraph graph = new FlowGraph(code);
        return Loop.innermost(graph, new Weights(graph, analysis));
    }

    private boolean attempt(RoutineCode code, Loop loop, double heat, Budget budget, ProgramAnalysis analysis) {
        List<Instruction> original = code.instructions();
        int before = Sizes.of(code, analysis.machine());
        double saved = change(code, loop, analysis);
        if (saved > 0) {
            Tidying.apply(code, analysis);
            int after = Sizes.of(code, analysis.machine());
            if (after <= Sizes.MAX_GROWN_ROUTINE && budget.buy(saved * heat, after - before)) {
                return true;
            }
        }
        code.setInstructions(original);
        return false;
    }

    /** May improve a routine before its loops are looked at. */
    void prepare(RoutineCode code, Budget budget, ProgramAnalysis analysis) {}

    /** Changes the routine's instructions, and returns the steps that this saves in one call. With 0 it is undone. */
    abstract double change(RoutineCode code, Loop loop, ProgramAnalysis analysis);
}
