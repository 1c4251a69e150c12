package inform.passes.whole;

import inform.ir.ProgramCode;
import inform.passes.BuiltInPass;
import inform.passes.Stage;
import inform.spi.CompileContext;
import inform.spi.Target;

/** A pass that starts from a fresh {@link Survey} of the program. */
public abstract class SurveyingPass extends BuiltInPass {
    protected SurveyingPass(Stage stage, Levels levels, String description) {
        super(stage, levels, description);
    }

    @Override
    public final void run(ProgramCode code, Target target, CompileContext context) {
        Survey survey = new Survey(code, target, context);
        run(survey);
        survey.dropUnusedRoutines();
    }

    protected abstract void run(Survey survey);
}
