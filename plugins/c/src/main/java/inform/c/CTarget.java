package inform.c;

import inform.image.ImageBuilder;
import inform.image.ImageTarget;
import inform.image.MemoryImage;
import inform.ir.ProgramCode;
import inform.spi.CompileContext;
import inform.spi.Story;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A machine with Glulx's memory, whose code is C. */
final class CTarget extends ImageTarget {
    private final CompileContext context;

    CTarget(CompileContext context) {
        super(context, "c");
        this.context = context;
    }

    @Override
    protected Story write(ProgramCode code, ImageBuilder builder) {
        MemoryImage image = builder.buildWithStubs("C");
        CallGraph graph = new CallGraph(code, builder.exposure(), new Simplifier(this, context.diagnostics()));
        if (context.diagnostics().hasErrors()) {
            return new Story(new byte[0], extension(), List.of());
        }
        Unit unit = new Unit(image, objectFormat(), graph, context.sources());
        byte[] text = new StoryFile(code, unit).text().getBytes(StandardCharsets.UTF_8);
        return new Story(
                text, extension(), image.emitted().publish(extension(), context).sideFiles());
    }
}
