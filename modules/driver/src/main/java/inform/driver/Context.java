package inform.driver;

import inform.inspect.Inspection;
import inform.ir.ProgramCode;
import inform.model.Program;
import inform.model.Routine;
import inform.options.Options;
import inform.options.Workspace;
import inform.parser.InformFrontEnd;
import inform.source.Diagnostics;
import inform.source.FileAccess;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceFile;
import inform.source.SourceMap;
import inform.spi.AssemblyLine;
import inform.spi.Backend;
import inform.spi.CompileContext;
import inform.spi.FrontEnd;
import inform.spi.InlineInform;
import inform.spi.Plugin;
import inform.spi.SourceFilter;
import inform.spi.Target;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One compile's files, options and diagnostics, as its plugins see them. */
final class Context implements CompileContext {
    /** Each change starts the compile again, so without a limit a file of nothing else would take quadratic time. */
    private static final int MAX_OPTION_CHANGES = 20;

    private final Workspace workspace;
    private final Plugins plugins;
    private final PrintWriter listing;
    private final @Nullable Restart restart;
    private final Stopwatch stopwatch;
    private final Executor threads;
    private final FileAccess files;
    private final ServiceOptions serviceOptions;
    private final List<SourceFilter> filters = new ArrayList<>();
    private @Nullable Inspection inspection;
    private int optionChanges;

    Context(
            Workspace workspace,
            FileAccess files,
            Plugins plugins,
            PrintWriter listing,
            @Nullable Restart restart,
            Stopwatch stopwatch,
            Executor threads) {
        this.threads = threads;
        this.stopwatch = stopwatch;
        this.workspace = workspace;
        this.files = files;
        this.plugins = plugins;
        this.serviceOptions = new ServiceOptions(plugins, workspace.options());
        this.listing = listing;
        this.restart = restart;
    }

    SourceFile openMain() {
        SourceFile main = workspace.openMain(new UnaryOperator<>() {
            @Override
            public Options apply(Options given) {
                Backend backend = backend(given.target());
                return required(backend.adapt(given), backend);
            }
        });
        if (restart != null) {
            workspace.adopt(restart.options);
            workspace.loader().reinterpret(main);
        }
        serviceOptions.check(diagnostics());
        for (SourceFilter filter : plugins.filters()) {
            filters.add(serviceOptions.configure(filter, SourceFilter.class, Map.of()));
        }
        return filtered(main);
    }

    Pipeline pipeline() {
        String file = options().pipeline();
        return new Pipeline(
                file == null
                        ? Pipeline.wanted(plugins.passes(), serviceOptions, options())
                        : new PipelineFile(plugins, serviceOptions, options()).read(file, files));
    }

    /** Gives the code the counts of the profile that the options name, if they name one. */
    void applyProfile(ProgramCode code) {
        String file = options().profile();
        if (file != null) {
            new Training(this).apply(file, files, code);
        }
    }

    FrontEnd frontEndFor(SourceFile main) {
        FrontEnd fallback = null;
        for (FrontEnd installed : plugins.frontEnds()) {
            FrontEnd frontEnd = serviceOptions.configure(installed, FrontEnd.class, Map.of());
            if (frontEnd.accepts(main)) {
                return frontEnd;
            } else if (installed.name().equals(Services.DEFAULT_FRONT_END)) {
                fallback = frontEnd;
            }
        }
        return Objects.requireNonNull(fallback);
    }

    /** Begins to follow the compile, if the options ask to see anything of it; otherwise returns null. */
    @Nullable
    Inspection inspect(FrontEnd frontEnd) {
        if (options().asksForInspection()) {
            inspection = new Inspection(this, frontEnd instanceof InformFrontEnd);
        }
        return inspection;
    }

    /** Whether the same text is sure to be read in the same way as in the last compile with these options. */
    boolean isRepeatable() {
        return restart == null
                && inspection == null
                && plugins.areAllBuiltIn()
                && !diagnostics().hasErrors();
    }

    /** Returns what a service returned, having checked that it is something. */
    <T> T required(@Nullable T result, Plugin service) {
        if (result == null) {
            String message =
                    '"' + service.name() + "\", in " + service.getClass().getModule() + ", returned null";
            throw diagnostics().fatal(Problem.PLUGIN_FAILED, SourceMap.NOWHERE, "Plugin " + message);
        }
        return result;
    }

    @Override
    public void assembled(Routine routine, List<AssemblyLine> lines) {
        if (inspection != null) {
            inspection.assembled(routine, lines);
        }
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
        for (SourceFilter filter : filters) {
            if (filter.accepts(file)) {
                file = required(filter.filter(file, this), filter);
            }
        }
        return file;
    }

    @Override
    public boolean isWarm() {
        return stopwatch.isWarm();
    }

    @Override
    public void checkCancelled() {
        stopwatch.checkCancelled();
    }

    @Override
    public void inParallel(int count, IntConsumer task) {
        int mark = diagnostics().mark();
        Workers.forEach(count, task, stopwatch, threads);
        diagnostics().sortSince(mark);
    }

    @Override
    public InlineInform inlineInform(Program program, Target target) {
        return InformFrontEnd.inline(program, target, this);
    }

    @Override
    public Backend backend(String wanted) {
        return serviceOptions.configure(find(wanted, plugins.backends()), Backend.class, Map.of());
    }

    @Override
    public Backend builtInBackend(String wanted) {
        return find(wanted, plugins.builtIn().backends());
    }

    private Backend find(String wanted, List<Backend> backends) {
        List<String> names = new ArrayList<>();
        for (Backend backend : backends) {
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
