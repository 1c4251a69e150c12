package inform.driver;

import inform.model.Program;
import inform.options.Options;
import inform.options.Workspace;
import inform.parser.InformFrontEnd;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceFile;
import inform.source.SourceMap;
import inform.spi.Backend;
import inform.spi.CompileContext;
import inform.spi.InlineInform;
import inform.spi.SourceFilter;
import inform.spi.Target;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One compile's files, options and diagnostics, as its plugins see them. */
final class Context implements CompileContext {
    /** Each change starts the compile again, so without a limit a file of nothing else would take quadratic time. */
    private static final int MAX_OPTION_CHANGES = 20;

    private final Workspace workspace;
    private final Plugins plugins;
    private final PrintWriter listing;
    private final @Nullable Restart restart;
    private int optionChanges;

    Context(Workspace workspace, Plugins plugins, PrintWriter listing, @Nullable Restart restart) {
        this.workspace = workspace;
        this.plugins = plugins;
        this.listing = listing;
        this.restart = restart;
    }

    SourceFile openMain() {
        SourceFile main = workspace.openMain();
        if (restart != null) {
            workspace.adopt(restart.options);
            workspace.loader().reinterpret(main);
        }
        return filtered(main);
    }

    @Override
    public Options options() {
        return workspace.options();
    }

    @Override
    public void changeOptions(Options changed) {
        if (++optionChanges > MAX_OPTION_CHANGES) {
            String message = "The source may change the options at most " + MAX_OPTION_CHANGES + " times";
            throw diagnostics().fatal(Problem.COMPILER_LIMIT, SourceMap.NOWHERE, message);
        }
        if (restart == null || optionChanges > restart.changeCount) {
            throw new Restart(changed, optionChanges);
        }
    }

    @Override
    public Diagnostics diagnostics() {
        return workspace.diagnostics();
    }

    @Override
    public SourceMap sources() {
        return workspace.sources();
    }

    @Override
    public PrintWriter out() {
        return listing;
    }

    @Override
    public SourceFile include(String name, SourceFile from, int position) {
        return filtered(workspace.loader().loadInclude(name, from, position));
    }

    private SourceFile filtered(SourceFile original) {
        SourceFile file = original;
        for (SourceFilter filter : plugins.filters()) {
            if (filter.accepts(file)) {
                file = filter.filter(file, this);
            }
        }
        return file;
    }

    @Override
    public void inParallel(int count, IntConsumer task) {
        int mark = diagnostics().mark();
        Workers.forEach(count, task);
        diagnostics().sortSince(mark);
    }

    @Override
    public InlineInform inlineInform(Program program, Target target) {
        return InformFrontEnd.inline(program, target, this);
    }

    @Override
    public Backend backend(String wanted) {
        List<String> names = new ArrayList<>();
        for (Backend backend : plugins.backends()) {
            if (backend.name().equalsIgnoreCase(wanted)) {
                return backend;
            }
            names.add(backend.name());
        }
        Collections.sort(names);
        Note available = Note.of(names.isEmpty() ? "none is installed" : "installed: " + String.join(", ", names));
        throw diagnostics()
                .fatal(
                        Problem.BAD_OPTION,
                        SourceMap.NOWHERE,
                        "There is no back end named \"" + wanted + '"',
                        available);
    }

    @Override
    public <T> List<T> plugins(Class<T> service) {
        return plugins.providersOf(service);
    }
}
