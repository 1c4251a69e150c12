package inform.driver;

import inform.options.Options;
import inform.source.FileAccess;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** Compiles of one program with the same options, one after another. */
public final class Session {
    private final Compiler compiler;
    private final Options options;

    Session(Compiler compiler, Options options) {
        this.compiler = compiler;
        this.options = options;
    }

    /** As {@link Compiler#compile}. The story's side files must be written before the session is used again. */
    public synchronized Result compile(FileAccess files, PrintWriter listing, Compiler.@Nullable Progress progress) {
        return compiler.compile(options, files, listing, progress);
    }
}
