package inform.driver;

import inform.model.Program;
import inform.options.Options;
import inform.options.Workspace;
import inform.parser.check.Advice;
import inform.parser.reuse.History;
import inform.source.CompileAborted;
import inform.source.Diagnostic;
import inform.source.Diagnostics;
import inform.source.FileAccess;
import inform.source.Problem;
import inform.spi.Story;
import inform.spi.Target;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Runs a compile, starting it again whenever a {@code Switches} or {@code Version} directive changes the options. */
final class Attempts implements Runnable {
    /** The result, and for an analysis the program and its machine. */
    record Outcome(
            Result result,
            @Nullable Program program,
            @Nullable Target target) {}

    private final Plan plan;
    private final Executor threads;
    private final Plugins plugins;
    private final Options options;
    private final FileAccess files;
    private final PrintWriter listing;
    private final Compiler.@Nullable Progress progress;
    private @Nullable Result result;
    private @Nullable Compilation latest;

    Attempts(
            Plan plan,
            Executor threads,
            Plugins plugins,
            Options options,
            FileAccess files,
            PrintWriter listing,
            Compiler.@Nullable Progress progress) {
        this.plan = plan;
        this.threads = threads;
        this.plugins = plugins;
        this.options = options;
        this.files = files;
        this.listing = listing;
        this.progress = progress;
    }

    @Override
    public void run() {
        Stopwatch stopwatch = new Stopwatch(progress);
        Restart restart = null;
        while (result == null) {
            Workspace workspace = new Workspace(options, files);
            try {
                latest = new Compilation(
                        new Context(workspace, files, plugins, listing, restart, stopwatch, threads), plan, stopwatch);
                Story story = latest.run();
                workspace.loader().checkEncodings();
                result = resultOf(workspace, story, stopwatch);
            } catch (Restart requested) {
                restart = requested;
            } catch (History.Outdated forgotten) {
                continue;
            } catch (CompileAborted reported) {
                if (!workspace.diagnostics().hasErrors()) {
                    String message =
                            "A plugin stopped the compile without reporting an error: " + reported.getMessage();
                    workspace.diagnostics().addFatal(Diagnostic.of(Problem.PLUGIN_FAILED, message));
                }
                result = resultOf(workspace, null, stopwatch);
            } catch (Throwable crash) {
                stopwatch.checkCancelled();
                // Plugins written in other JVM languages throw checked exceptions too.
                workspace.diagnostics().addFatal(plugins.describeFailure(crash, listing));
                result = resultOf(workspace, null, stopwatch);
            }
        }
    }

    private static Result resultOf(Workspace workspace, @Nullable Story story, Stopwatch stopwatch) {
        Diagnostics diagnostics = workspace.diagnostics();
        return new Result(
                diagnostics.forbidsOutput() ? null : story,
                diagnostics.hasErrors() ? Advice.improve(diagnostics.all(), workspace.sources()) : diagnostics.all(),
                diagnostics.suppressedCount(),
                workspace.options(),
                workspace.sources(),
                stopwatch.stop());
    }

    Outcome outcome() {
        Result found = Objects.requireNonNull(result);
        return latest == null ? new Outcome(found, null, null) : new Outcome(found, latest.program(), latest.target());
    }
}
