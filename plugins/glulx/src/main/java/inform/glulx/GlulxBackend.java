package inform.glulx;

import inform.emit.VeneerSources;
import inform.spi.Backend;
import inform.spi.CompileContext;
import inform.spi.Target;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The back end for Glulx, the 32-bit machine. */
public final class GlulxBackend implements Backend {
    private static final String VENEER_FOLDER = "inform/glulx/veneer/";

    private final VeneerSources veneer = new VeneerSources(VENEER_FOLDER) {
        @Override
        protected @Nullable InputStream openOwn(String file) throws IOException {
            return GlulxBackend.class.getModule().getResourceAsStream(VENEER_FOLDER + file);
        }
    };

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
        return new GlulxTarget(context, veneer);
    }
}
