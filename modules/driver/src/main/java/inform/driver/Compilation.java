package inform.driver;

import inform.inspect.Inspection;
import inform.ir.ProgramCode;
import inform.model.Program;
import inform.parser.InformFrontEnd;
import inform.parser.Linker;
import inform.parser.reuse.History;
import inform.source.SourceFile;
import inform.spi.Backend;
import inform.spi.FrontEnd;
import inform.spi.Story;
import inform.spi.Target;
import org.jspecify.annotations.Nullable;

/** The way of one program through the stages: read, link, lower, optimise, emit. */
final class Compilation {
    private final Context context;
    private final Plan plan;
    private final Stopwatch stopwatch;
    private @Nullable Program analysed;
    private @Nullable Target analysedFor;

    Compilation(Context context, Plan plan, Stopwatch stopwatch) {
        this.plan = plan;
        this.context = context;
        this.stopwatch = stopwatch;
    }

    /** The story; null if errors stopped the compile. */
    @Nullable
    Story run() {
        stopwatch.begin("parse");
        SourceFile main = context.openMain();
        Pipeline pipeline = context.pipeline();
        Backend backend = context.backend(context.options().target());
        Target target = context.required(backend.open(context), backend);
        Program program = Predefinitions.createProgram(target, context);
        if (plan.frontEndOnly()) {
            program.outline().startRecording();
            program.outline().names().startRecording();
            analysed = program;
            analysedFor = target;
        }
        FrontEnd frontEnd = context.frontEndFor(main);
        Inspection inspection = context.inspect(frontEnd);
        History history = plan.history();
        if (history != null && frontEnd instanceof InformFrontEnd && context.isRepeatable()) {
            program = history.read(main, program, target, context);
        } else {
            frontEnd.read(main, program, target, context);
        }

        stopwatch.begin("link");
        // Finding today's date loads the time zones, which a program with a Serial directive can do without.
        if (!program.identity().hasSerial()) {
            program.identity().setSerial(context.options().serial());
        }
        Linker linker = new Linker(program, target, context);
        linker.link(main);
        if (inspection != null) {
            inspection.linked(program);
        }
        if (failed() || plan.frontEndOnly()) {
            return null;
        }

        stopwatch.begin("lower");
        ProgramCode code = new CodeGeneration(program, target, linker, context).lowerAll();

        if (failed()) {
            return null;
        }

        if (inspection != null) {
            inspection.lowered(code);
        }

        stopwatch.begin("optimise");
        context.applyProfile(code);
        if (backend.wantsPasses()) {
            pipeline.run(code, target, context, inspection);
        }
        if (failed()) {
            return null;
        }

        stopwatch.begin("emit");
        Story story = backend.emit(code, target, context);
        if (failed()) {
            return null;
        }
        context.required(story, backend);
        return inspection == null ? story : inspection.finish(story);
    }

    /** The program of an analysis, as far as it was read. */
    @Nullable
    Program program() {
        return analysed;
    }

    @Nullable
    Target target() {
        return analysedFor;
    }

    private boolean failed() {
        return context.diagnostics().hasErrors();
    }
}
