package inform.glulx;

import inform.spi.Backend;
import inform.spi.CompileContext;
import inform.spi.Target;

/** The back end for Glulx, the 32-bit machine. */
public final class GlulxBackend implements Backend {
    /** For {@link java.util.ServiceLoader}. */
    public GlulxBackend() {}

    @Override
    public String name() {
        return "glulx";
    }

    @Override
    public String description() {
        return "Writes Glulx story files (.ulx)";
    }

    @Override
    public Target open(CompileContext context) {
        return new GlulxTarget(context);
    }
}
