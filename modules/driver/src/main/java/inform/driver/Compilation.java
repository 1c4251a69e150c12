package inform.driver;

import inform.ir.ProgramCode;
import inform.model.Program;
import inform.parser.InformFrontEnd;
import inform.parser.Linker;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceFile;
import inform.source.SourceMap;
import inform.spi.Backend;
import inform.spi.FrontEnd;
import inform.spi.Story;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
        Target target = backend().open(context);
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
        Pipeline.builtIn(plugins.passes(), context.options()).run(code, target, context);
        if (failed()) {
            return null;
        }

        stopwatch.begin("emit");
        return target.emit(code);
    }

    private boolean failed() {
        return context.diagnostics().hasErrors();
    }

    private Backend backend() {
        String wanted = context.options().target();
        List<String> names = new ArrayList<>();
        for (Backend backend : plugins.backends()) {
            if (backend.name().equalsIgnoreCase(wanted)) {
                return backend;
            }
            names.add(backend.name());
        }
        Collections.sort(names);
        Note available = Note.of(names.isEmpty() ? "none is installed" : "installed: " + String.join(", ", names));
        throw context.diagnostics()
                .fatal(
                        Problem.BAD_OPTION,
                        SourceMap.NOWHERE,
                        "There is no back end named \"" + wanted + '"',
                        available);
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
