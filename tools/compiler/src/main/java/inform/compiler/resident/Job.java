package inform.compiler.resident;

import inform.compiler.Command;
import inform.compiler.Host;
import inform.compiler.Sessions;
import inform.compiler.Terminal;
import inform.source.Diagnostic;
import inform.source.FileAccess;
import inform.source.Problem;
import java.io.File;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** One command, run here for another process. It is given up wherever that process might fare differently. */
abstract class Job extends Host {
    /** These may be this process's fault, so the caller is left to meet them for itself. */
    private static final Set<Problem> DOUBTFUL =
            EnumSet.of(Problem.INTERNAL_ERROR, Problem.OUT_OF_MEMORY, Problem.UNREADABLE_FILE, Problem.UNWRITABLE_FILE);

    final Request request;
    final CallerFiles files;
    private final Sessions sessions;
    private volatile boolean cancelled;
    private volatile boolean outOfMemory;
    private volatile boolean running;

    Job(Request request, Sessions sessions) throws IOException {
        this.request = request;
        this.sessions = sessions;
        File folder = new File(request.folder());
        if (!folder.isAbsolute() || !folder.isDirectory()) {
            throw new IOException("no such folder");
        }
        // The shell's name for it may go through links, and a JVM's own never does.
        this.files = new CallerFiles(folder.toPath().toRealPath().toFile(), this::decline);
    }

    /** Returns the exit status, or nothing if the job was given up. */
    final OptionalInt run(Reply reply) {
        Terminal terminal =
                new Terminal(reply.out(this::cancel), reply.err(this::cancel), request.interactive(), request.colour());
        running = true;
        int status = new Command(terminal, request.arguments(), this).run();
        running = false;
        return isCancelled() ? OptionalInt.empty() : OptionalInt.of(status);
    }

    final void cancel() {
        cancelled = true;
    }

    final boolean isRunning() {
        return running;
    }

    final boolean ranOutOfMemory() {
        return outOfMemory;
    }

    private void decline() {
        cancel();
        throw new CancellationException();
    }

    @Override
    public FileAccess files() {
        return files;
    }

    @Override
    public boolean isWarm() {
        return true;
    }

    @Override
    public final Sessions sessions() {
        return sessions;
    }

    @Override
    public final boolean isCancelled() {
        return cancelled;
    }

    @Override
    public final void reporting(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            if (DOUBTFUL.contains(diagnostic.problem())) {
                outOfMemory |= diagnostic.problem() == Problem.OUT_OF_MEMORY;
                cancel();
            }
        }
    }
}
