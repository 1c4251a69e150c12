package example.tools;

import inform.ir.ProgramCode;
import inform.spi.Backend;
import inform.spi.CompileContext;
import inform.spi.Story;
import inform.spi.Target;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Writes a game's objects as JSON, for a map maker or a spelling checker to read. */
public final class WorldBackend implements Backend {
    private final boolean withClasses;

    /** Called by the service loader. */
    public WorldBackend() {
        this(false);
    }

    private WorldBackend(boolean withClasses) {
        this.withClasses = withClasses;
    }

    @Override
    public String name() {
        return "world";
    }

    @Override
    public String description() {
        return "Writes the objects and their properties as JSON";
    }

    @Override
    public Backend configured(Map<String, String> options) {
        return new WorldBackend(Boolean.parseBoolean(options.get("classes")));
    }

    /** A program's meaning depends on word size and on {@code TARGET_GLULX}, so a real machine is borrowed. */
    @Override
    public Target open(CompileContext context) {
        return context.backend(context.options().machine()).open(context);
    }

    @Override
    public boolean wantsPasses() {
        return false;
    }

    @Override
    public Story emit(ProgramCode code, Target target, CompileContext context) {
        String json = new WorldJson(code.program().world()).write(withClasses);
        return new Story(json.getBytes(StandardCharsets.UTF_8), "json", List.of());
    }
}
