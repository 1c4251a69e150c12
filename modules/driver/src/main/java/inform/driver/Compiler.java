package inform.driver;

import inform.options.Options;
import inform.source.FileAccess;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** The compiler as a library. One instance can run any number of compiles at once. */
public final class Compiler {
    /** Is told as each stage of a compile begins. */
    public interface Progress {
        void stageStarted(String stage);
    }

    private final Plugins plugins;

    /** A compiler with the plugins that are on the module path. */
    public Compiler() {
        this(Plugins.installed());
    }

    public Compiler(Plugins plugins) {
        this.plugins = plugins;
    }

    public Plugins plugins() {
        return plugins;
    }

    /**
     * Compiles the source that the options name. Nothing is written: the story and its side files are in the result.
     *
     * @param listing receives traces, dumps, statistics and the text of {@code Message} directives
     */
    public Result compile(Options options, FileAccess files, PrintWriter listing, @Nullable Progress progress) {
        Attempts attempts = new Attempts(plugins, options, files, listing, progress);
        Workers.runOnLargeStack(attempts);
        return attempts.result();
    }
}
