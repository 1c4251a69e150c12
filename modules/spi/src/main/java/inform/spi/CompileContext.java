package inform.spi;

import inform.model.Program;
import inform.model.Routine;
import inform.options.Options;
import inform.source.Diagnostics;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** What one compile shares with its plugins. */
public interface CompileContext {
    Options options();

    /**
     * Obeys a directive that changes the options. The first time round this does not return, and the compile starts
     * again with the new ones; the second time it has nothing left to do.
     */
    void changeOptions(Options changed);

    Diagnostics diagnostics();

    SourceMap sources();

    /** Where traces, listings and statistics go. */
    PrintWriter out();

    /** Finds and filters the file that an {@code Include} names; null, after an error, if it cannot. */
    @Nullable
    SourceFile include(String name, SourceFile from, int position);

    /** Runs {@code task} once for each index below {@code count}, on as many threads as pay. */
    void inParallel(int count, IntConsumer task);

    /** Whether the JVM has compiled before, so that the JIT has no more need of a spare processor. */
    default boolean isWarm() {
        return false;
    }

    /** Throws {@link java.util.concurrent.CancellationException} if the result is no longer wanted. Long loops call it. */
    default void checkCancelled() {}

    /** A reader for Inform 6 text that a front end finds inside its own language. */
    InlineInform inlineInform(Program program, Target target);

    /** The back end of this name, so that one back end can build on another. If there is none, the compile stops. */
    Backend backend(String name);

    /** As {@link #backend}, but passing over any plugin that stands in for it, so that a stand-in can build on it. */
    default Backend builtInBackend(String name) {
        return backend(name);
    }

    /** Takes a back end's listing of the routine that {@code --explain} names. Others are ignored. */
    default void assembled(Routine routine, List<AssemblyLine> lines) {}

    /** The providers of a service that a plugin defines for other plugins. */
    <T> List<T> plugins(Class<T> service);
}
