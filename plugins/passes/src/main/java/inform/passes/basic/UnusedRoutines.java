package inform.passes.basic;

import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Routine;
import inform.options.Options;
import inform.options.Setting;
import inform.options.Switch;
import inform.passes.BuiltInPass;
import inform.passes.Stage;
import inform.source.Diagnostics;
import inform.source.Problem;
import inform.spi.CompileContext;
import inform.spi.Target;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Omits the routines that nothing can call, and with them the strings that only they use; or warns of them. */
public final class UnusedRoutines extends BuiltInPass {
    private static final int WARN_OF_LIBRARY = 2;

    public UnusedRoutines() {
        super(Stage.UNUSED_ROUTINES, Levels.THOROUGH, "Omits routines that can never be called");
    }

    @Override
    public boolean isWanted(Options options) {
        return omits(options) || options.get(Setting.WARN_UNUSED_ROUTINES) > 0;
    }

    private boolean omits(Options options) {
        return super.isWanted(options) || options.get(Setting.OMIT_UNUSED_ROUTINES) > 0;
    }

    @Override
    public void run(ProgramCode code, Target target, CompileContext context) {
        Options options = context.options();
        // A pipeline that names this pass means it, unless the options ask only for warnings.
        boolean omitting = omits(options) || !isWanted(options);
        List<RoutineCode> used = Reachability.usedRoutines(code);
        int warnings = options.get(Setting.WARN_UNUSED_ROUTINES);
        if (warnings > 0) {
            warn(code, new HashSet<>(used), warnings >= WARN_OF_LIBRARY, omitting, context.diagnostics());
        }
        // Infix can call any routine by name.
        if (omitting && !options.on(Switch.INFIX)) {
            code.setRoutines(used);
        }
    }

    private static void warn(
            ProgramCode code, Set<RoutineCode> used, boolean ofLibrary, boolean omitting, Diagnostics diagnostics) {
        String fate = omitting ? "so it is left out" : "but it stays in the story";
        for (RoutineCode candidate : code.routines()) {
            Routine routine = candidate.routine();
            Routine.Origin origin = routine.definition().origin();
            if (!used.contains(candidate)
                    && (origin == Routine.Origin.GAME || ofLibrary && origin == Routine.Origin.LIBRARY)) {
                String message = "Nothing that runs can call \"" + routine.name() + "\", " + fate;
                diagnostics.report(
                        Problem.UNREACHED_ROUTINE, routine.definition().position(), message);
            }
        }
    }
}
