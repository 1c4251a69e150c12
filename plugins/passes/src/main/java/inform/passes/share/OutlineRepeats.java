package inform.passes.share;

import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.passes.BuiltInPass;
import inform.passes.Stage;
import inform.passes.whole.ProgramAnalysis;
import inform.spi.CompileContext;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.List;

/** Moves code that occurs in several places into a new routine, whose arguments are the operands that differ. */
public final class OutlineRepeats extends BuiltInPass {
    /** The calls that one round leaves may themselves repeat. */
    private static final int ROUNDS = 2;

    /** A huge program is searched a part at a time, which bounds the memory needed. */
    private static final int INSTRUCTIONS_AT_ONCE = 100_000;

    public OutlineRepeats() {
        super(Stage.OUTLINE_REPEATS, Levels.SIZE, "Moves repeated code into shared routines");
    }

    @Override
    public void run(ProgramCode code, Target target, CompileContext context) {
        for (int round = 0; round < ROUNDS && !code.measuresStack(); round++) {
            ProgramAnalysis analysis = new ProgramAnalysis(code, target, context);
            for (List<RoutineCode> part : parts(code)) {
                for (RoutineCode made : new Outliner(part, analysis).run()) {
                    code.add(made);
                    code.deepenStack();
                }
            }
        }
    }

    private static List<List<RoutineCode>> parts(ProgramCode code) {
        List<List<RoutineCode>> parts = new ArrayList<>();
        int size = INSTRUCTIONS_AT_ONCE;
        for (RoutineCode routine : code.routines()) {
            if (size >= INSTRUCTIONS_AT_ONCE) {
                parts.add(new ArrayList<>());
                size = 0;
            }
            if (!routine.isOpaque()) {
                parts.get(parts.size() - 1).add(routine);
                size += routine.instructions().size();
            }
        }
        return parts;
    }
}
