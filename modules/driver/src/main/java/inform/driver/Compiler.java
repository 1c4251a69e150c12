package inform.driver;

import inform.driver.Attempts.Outcome;
import inform.options.Options;
import inform.source.FileAccess;
import inform.source.SourceMap;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The compiler as a library. One instance can run any number of compiles at once. It reads only through the {@link
 * FileAccess} that it is given, writes no file, and returns every failure as a diagnostic.
 *
 * <pre>{@code
 * Result result = new Compiler().compile(Options.of("-v3", "game.inf"), FileAccess.disk());
 * }</pre>
 */
public final class Compiler {
    /** Is told as each stage of a compile begins. */
    public interface Progress {
        /** Is called on a thread of the compiler's, with a name that is a key of {@link Result#timings}. */
        void stageStarted(String stage);

        /** Is asked often, on any thread. Once it says yes, the compile soon throws {@link CancellationException}. */
        default boolean isCancelled() {
            return false;
        }

        /** Says whether this JVM has compiled often enough for small jobs to gain from a second thread. */
        default boolean isWarm() {
            return false;
        }
    }

    private final Plugins plugins;
    private final Threads threads = new Threads();
    private final Map<List<String>, Plugins> byPluginPath = new HashMap<>();

    /** A compiler with the plugins that are on the module path. */
    public Compiler() {
        this(Plugins.installed());
    }

    /** A compiler with these plugins. */
    public Compiler(Plugins plugins) {
        this.plugins = plugins;
    }

    /** Returns the back ends, passes, front ends and filters that this compiler can use. */
    public Plugins plugins() {
        return plugins;
    }

    /**
     * Returns those, and the ones that {@code --plugin-path} adds, which are read from disk the first time.
     *
     * @throws PluginException if one of them cannot be used
     */
    public synchronized Plugins plugins(Options options) {
        Plugins found = byPluginPath.get(options.pluginPaths());
        if (found == null) {
            found = plugins.with(options.pluginPaths());
            found.requirePluginsIn(options.pluginPaths());
            byPluginPath.put(List.copyOf(options.pluginPaths()), found);
        }
        return found;
    }

    /** Returns a way to compile one program again and again, re-using the work that its changes leave good. */
    public Session session(Options options) {
        return new Session(this, options);
    }

    /** Compiles the source that the options name, discarding any listing. */
    public Result compile(Options options, FileAccess files) {
        return compile(options, files, new PrintWriter(Writer.nullWriter()), null);
    }

    /**
     * Compiles the source that the options name. Nothing is written: the story and its side files are in the result.
     *
     * @param listing receives traces, dumps, statistics and the text of {@code Message} directives
     */
    public Result compile(Options options, FileAccess files, PrintWriter listing, @Nullable Progress progress) {
        return run(Plan.ALONE, options, files, listing, progress).result();
    }

    /** Runs the front end alone, as an editor needs: reads the source, checks its names and indexes their uses. */
    public Analysis analyse(Options options, FileAccess files, @Nullable Progress progress) {
        Outcome outcome = run(Plan.ANALYSIS, options, files, new PrintWriter(Writer.nullWriter()), progress);
        Result result = outcome.result();
        return new Analysis(
                outcome.program(), result.diagnostics(), result.options(), result.sources(), outcome.target());
    }

    Outcome run(Plan plan, Options options, FileAccess files, PrintWriter listing, @Nullable Progress progress) {
        Plugins chosen;
        try {
            chosen = plugins(options);
        } catch (PluginException e) {
            return new Outcome(
                    new Result(null, List.of(e.diagnostic()), 0, options, new SourceMap(), Map.of()), null, null);
        }
        Executor executor = progress != null && progress.isWarm() ? threads.kept() : threads;
        Attempts attempts = new Attempts(plan, executor, chosen, options, files, listing, progress);
        Workers.runOnLargeStack(attempts, executor);
        return attempts.outcome();
    }
}
