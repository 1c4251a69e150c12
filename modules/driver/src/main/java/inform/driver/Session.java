package inform.driver;

import inform.options.Options;
import inform.parser.reuse.History;
import inform.source.FileAccess;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/**
 * Compiles of one program with the same options, one after another. Each resumes from a checkpoint before the first
 * byte that has changed, and gives just what {@link Compiler#compile} would.
 */
public final class Session {
    private final Compiler compiler;
    private final Options options;
    private final History history = new History();

    Session(Compiler compiler, Options options) {
        this.compiler = compiler;
        this.options = options;
    }

    /** As {@link Compiler#compile}. The story's side files must be written before the session is used again. */
    public synchronized Result compile(FileAccess files, PrintWriter listing, Compiler.@Nullable Progress progress) {
        return compiler.run(new Plan(history, false), options, files, listing, progress)
                .result();
    }

    /** Returns whether the last compile was spared part of the source. */
    public synchronized boolean resumed() {
        return history.resumed();
    }
}
