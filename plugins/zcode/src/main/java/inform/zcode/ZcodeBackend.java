package inform.zcode;

import inform.spi.Backend;
import inform.spi.CompileContext;
import inform.spi.Target;

/** The back end for the Z-machine, versions 3 to 8. */
public final class ZcodeBackend implements Backend {
    /** For {@link java.util.ServiceLoader}. */
    public ZcodeBackend() {}

    @Override
    public String name() {
        return "zcode";
    }

    @Override
    public String description() {
        return "Writes Z-machine story files (.z3 to .z8)";
    }

    @Override
    public Target open(CompileContext context) {
        return new ZcodeTarget(context);
    }
}
