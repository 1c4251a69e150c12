package inform.c;

import inform.options.Options;
import inform.options.Switch;
import inform.spi.Backend;
import inform.spi.CompileContext;
import inform.spi.Target;

/** The back end that turns a program into one file of C99. */
public final class CBackend implements Backend {
    /** For {@link java.util.ServiceLoader}. */
    public CBackend() {}

    @Override
    public String name() {
        return "c";
    }

    @Override
    public String description() {
        return "Writes one C file, which builds into a native program (.c)";
    }

    @Override
    public Options adapt(Options given) {
        return given.with(Switch.GLULX, 1);
    }

    @Override
    public Target open(CompileContext context) {
        return new CTarget(context);
    }
}
