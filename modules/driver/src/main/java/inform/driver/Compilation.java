package inform.driver;

import inform.ir.ProgramCode;
import inform.model.Program;
import inform.parser.InformFrontEnd;
import inform.parser.Linker;
import inform.source.SourceFile;
import inform.spi.Backend;
import inform.spi.FrontEnd;
import inform.spi.Story;
import inform.spi.Target;
import org.jspecify.annotations.Nullable;

/** The way of one program through the stages: read, link, lower, optimise, emit. */
final class Compilation {
    private final Context context;
    private final Plugins plugins;
    private final Stopwatch stopwatch;

    Compilation(Context context, Plugins plugins, Stopwatch stopwatch) {
        this.context = context;
        this.plugins = plugins;
        this.stopwatch = stopwatch;
    }

    /** The story; null if errors stopped the compile. */
    @Nullable
    Story run() {
        stopwatch.begin("parse");
        SourceFile main = context.openMain();
        Backend backend = context.backend(context.options().target());
        Target target = backend.open(context);
        Program program = Predefinitions.createProgram(target, context);
        frontEndFor(main).read(main, program, target, context);

        stopwatch.begin("link");
        Linker linker = new Linker(program, target, context);
        linker.link(main);
        if (failed()) {
            return null;
        }

        stopwatch.begin("lower");
        ProgramCode code = new CodeGeneration(program, target, linker, context).lowerAll();

        if (failed()) {
            return null;
        }

        stopwatch.begin("optimise");
        if (backend.wantsPasses()) {
            Pipeline.builtIn(plugins.passes(), context.options()).run(code, target, context);
        }
        if (failed()) {
            return null;
        }

        stopwatch.begin("emit");
        return backend.emit(code, target, context);
    }

    private boolean failed() {
        return context.diagnostics().hasErrors();
    }

    private FrontEnd frontEndFor(SourceFile main) {
        for (FrontEnd frontEnd : plugins.frontEnds()) {
            if (frontEnd.accepts(main)) {
                return frontEnd;
            }
        }
        return new InformFrontEnd();
    }
}
