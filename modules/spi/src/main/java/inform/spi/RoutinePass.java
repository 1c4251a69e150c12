package inform.spi;

import inform.ir.Machine;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;

/**
 * A pass that looks at one routine at a time. The driver runs neighbouring ones together, on several routines at once,
 * and never shows them an opaque routine.
 */
public interface RoutinePass extends Pass {
    void run(RoutineCode code, Machine machine);

    @Override
    default void run(ProgramCode code, Target target, CompileContext context) {
        for (RoutineCode routine : code.routines()) {
            if (!routine.isOpaque()) {
                run(routine, target);
            }
        }
    }
}
