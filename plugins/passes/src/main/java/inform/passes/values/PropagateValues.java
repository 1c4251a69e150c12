package inform.passes.values;

import inform.passes.Stage;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;

/** Uses what is known of each variable to drop tests, strict mode's among them, copies and dead stores. */
public final class PropagateValues extends AnalysingPass {
    public PropagateValues() {
        super(
                Stage.PROPAGATE_VALUES,
                Levels.THOROUGH,
                "Propagates constants, copies and ranges; drops settled checks and dead stores");
    }

    @Override
    protected void run(ProgramAnalysis analysis) {
        analysis.forEachRoutine(routine -> Tidying.apply(routine, analysis));
    }
}
