package inform.passes.values;

import inform.passes.Stage;
import inform.passes.whole.Survey;
import inform.passes.whole.SurveyingPass;

/** Uses what is known of each variable to drop tests, strict mode's among them, copies and dead stores. */
public final class PropagateValues extends SurveyingPass {
    public PropagateValues() {
        super(
                Stage.PROPAGATE_VALUES,
                Levels.THOROUGH,
                "Propagates constants, copies and ranges; drops settled checks and dead stores");
    }

    @Override
    protected void run(Survey survey) {
        survey.forEachRoutine(routine -> Tidying.apply(routine, survey));
    }
}
