package inform.compiler;

import inform.compiler.output.Destinations;
import inform.source.Diagnostic;
import inform.source.FileAccess;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a command runs. As it stands this is the command's own process; the resident compiler stands in for one. */
public class Host implements Destinations {
    /** This process. */
    public Host() {}

    /** Returns the files as the command's caller sees them. */
    public FileAccess files() {
        return FileAccess.disk();
    }

    /** Returns the work kept from earlier commands, or null if this is the only one. */
    public @Nullable Sessions sessions() {
        return null;
    }

    /** Returns whether nobody is waiting for the result any more. */
    public boolean isCancelled() {
        return false;
    }

    /** Returns whether the JIT has done most of its work, and so leaves a processor free. */
    public boolean isWarm() {
        return false;
    }

    /** Is told what a compile is about to report. */
    public void reporting(List<Diagnostic> diagnostics) {}
}
