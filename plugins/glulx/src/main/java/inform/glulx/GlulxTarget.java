package inform.glulx;

import inform.emit.EncodedRoutine;
import inform.emit.RoutineEncoder;
import inform.glulx.code.AddressPlan;
import inform.glulx.code.Selector;
import inform.glulx.code.SizeEstimate;
import inform.image.ImageBuilder;
import inform.image.ImageTarget;
import inform.ir.Instruction;
import inform.ir.ProgramCode;
import inform.options.Optimisation;
import inform.options.Options;
import inform.spi.CompileContext;
import inform.spi.Story;
import java.util.List;

/** What Glulx adds to the memory image: its machine code. */
final class GlulxTarget extends ImageTarget {
    private final CompileContext context;

    GlulxTarget(CompileContext context) {
        super(context, "ulx");
        this.context = context;
    }

    @Override
    public int sizeOf(Instruction instruction) {
        return SizeEstimate.of(instruction);
    }

    @Override
    public int headerSize(int locals) {
        return SizeEstimate.ofHeader(locals);
    }

    @Override
    protected Story write(ProgramCode code, ImageBuilder image) {
        Options options = context.options();
        AddressPlan plan = new AddressPlan(code, image);
        Selector.Setup selectors = new Selector.Setup(code.program(), this, plan, options, code.measuresStack());
        if (options.optimisation() != Optimisation.NONE) {
            plan.shorten(image.uses(), options.optimisation() == Optimisation.SIZE, selectors.newEncoder());
        }
        List<EncodedRoutine> routines = RoutineEncoder.encodeAll(code.routines(), selectors, context);
        return image.build(routines, plan).emitted().publish(extension(), context);
    }
}
