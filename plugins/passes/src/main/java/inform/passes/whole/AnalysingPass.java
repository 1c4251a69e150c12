package inform.passes.whole;

import inform.ir.ProgramCode;
import inform.passes.BuiltInPass;
import inform.passes.Stage;
import inform.spi.CompileContext;
import inform.spi.Target;

/** A pass that starts from a fresh {@link ProgramAnalysis}. */
public abstract class AnalysingPass extends BuiltInPass {
    protected AnalysingPass(Stage stage, Levels levels, String description) {
        super(stage, levels, description);
    }

    @Override
    public final void run(ProgramCode code, Target target, CompileContext context) {
        ProgramAnalysis analysis = new ProgramAnalysis(code, target, context);
        run(analysis);
        analysis.dropUnusedRoutines();
    }

    protected abstract void run(ProgramAnalysis analysis);
}
