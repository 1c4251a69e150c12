package inform.zcode;

import inform.emit.VeneerSources;
import inform.spi.Backend;
import inform.spi.CompileContext;
import inform.spi.Target;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The back end for the Z-machine, versions 3 to 8. */
public final class ZcodeBackend implements Backend {
    private static final String VENEER_FOLDER = "inform/zcode/veneer/";

    private final VeneerSources veneer = new VeneerSources(VENEER_FOLDER) {
        @Override
        protected @Nullable InputStream openOwn(String file) throws IOException {
            return ZcodeBackend.class.getModule().getResourceAsStream(VENEER_FOLDER + file);
        }
    };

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
        return new ZcodeTarget(context, veneer);
    }
}
