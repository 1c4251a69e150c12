package inform.passes.locals;

import inform.passes.Stage;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;

/** Drops unused locals, and lets those that are never needed together share a place. */
public final class ShareLocals extends AnalysingPass {
    public ShareLocals() {
        super(Stage.SHARE_LOCALS, Levels.THOROUGH, "Gives routines fewer local variables");
    }

    @Override
    protected void run(ProgramAnalysis analysis) {
        if (analysis.mayChangeFrames()) {
            analysis.forEachRoutine(routine ->
                    Allocation.apply(routine, analysis, routine.localNames().size()));
        }
    }
}
