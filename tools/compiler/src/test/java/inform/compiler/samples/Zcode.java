package inform.compiler.samples;

import inform.spi.Backend;
import inform.spi.CompileContext;
import inform.spi.Target;

/** Stands in for the built-in back end, and builds on it. */
public final class Zcode extends Sample implements Backend {
    @Override
    public Target open(CompileContext context) {
        context.out().println("standing in");
        return context.builtInBackend(name()).open(context);
    }
}
