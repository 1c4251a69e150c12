package inform.passes.inline;

import inform.ir.RoutineCode;
import inform.model.Routine;
import inform.passes.Stage;
import inform.passes.code.Instructions;
import inform.passes.speed.Weights;
import inform.passes.whole.Survey;
import inform.passes.whole.SurveyingPass;
import java.util.HashMap;
import java.util.Map;

/** Does the usual case of a busy call of the veneer on the spot, and keeps the call for the rest. */
public final class InlineFastPaths extends SurveyingPass {
    private static final double SHARE_OF_CODE = 0.10;

    public InlineFastPaths() {
        super(Stage.INLINE_FAST_PATHS, Levels.SPEED, "Inlines the usual case of array checks and property access");
    }

    @Override
    protected void run(Survey survey) {
        Map<Routine, Double> steps = new HashMap<>();
        HotInlining.Source source = (call, caller) -> {
            Routine routine = Instructions.callee(call);
            RoutineCode callee = routine == null ? null : survey.code().codeOf(routine);
            RoutineCode path = callee == null || !callee.routine().isOurs()
                    ? null
                    : survey.machine().fastPath(call, survey.code());
            return callee == null || path == null
                    ? null
                    : new HotInlining.Offer(
                            path, steps.computeIfAbsent(callee.routine(), unused -> Weights.steps(callee, survey)));
        };
        new HotInlining(survey, new Inlining(survey), source, SHARE_OF_CODE).run();
    }
}
