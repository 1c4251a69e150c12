package inform.passes.locals;

import inform.passes.Stage;
import inform.passes.whole.Survey;
import inform.passes.whole.SurveyingPass;

/** Drops unused locals, and lets those that are never needed together share a place. */
public final class ShareLocals extends SurveyingPass {
    public ShareLocals() {
        super(Stage.SHARE_LOCALS, Levels.THOROUGH, "Gives routines fewer local variables");
    }

    @Override
    protected void run(Survey survey) {
        if (survey.mayChangeFrames()) {
            survey.forEachRoutine(routine ->
                    Allocation.apply(routine, survey, routine.localNames().size()));
        }
    }
}
