package inform.passes.code;

import inform.ir.Instruction;
import inform.ir.RoutineCode;
import inform.model.Program;
import inform.model.Routine;
import java.util.ArrayList;
import java.util.List;

/** Makes routines that have no source of their own. */
public final class NewRoutines {
    private NewRoutines() {}

    /** A routine made of code from {@code source}, named by a prefix and a number. The body's labels are replaced. */
    public static RoutineCode define(
            Program program, String prefix, Routine source, int locals, List<Instruction> body) {
        Routine routine = program.addRoutine(prefix + program.routines().size());
        List<String> names = new ArrayList<>();
        for (int index = 0; index < locals; index++) {
            names.add("value" + index);
        }
        Routine.Definition model = source.definition();
        routine.define(new Routine.Definition(
                names, model.body(), 0, model.origin(), false, false, model.position(), model.endPosition()));
        RoutineCode code = new RoutineCode(routine);
        code.setInstructions(Renaming.labels(body, code));
        return code;
    }
}
