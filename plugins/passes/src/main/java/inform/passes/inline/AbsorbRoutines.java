package inform.passes.inline;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.RoutineCode;
import inform.model.Routine;
import inform.passes.Stage;
import inform.passes.code.Instructions;
import inform.passes.code.Sizes;
import inform.passes.whole.Survey;
import inform.passes.whole.SurveyingPass;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Inlines where that saves bytes: a routine with one caller, or one that is hardly longer than a call of it. */
public final class AbsorbRoutines extends SurveyingPass {
    /** Each attempt tidies the whole caller, so a long one gets few. */
    private static final int EFFORT = 20_000;

    /** Constant arguments often shrink a body by this much. */
    private static final int HOPED_FOR_SAVING = 4;

    public AbsorbRoutines() {
        super(Stage.ABSORB_ROUTINES, Levels.SIZE, "Inlines routines that are called once, or are as short as a call");
    }

    @Override
    protected void run(Survey survey) {
        Inlining inlining = new Inlining(survey);
        // Copying a routine that has several callers gives the routines that it calls more callers too.
        Set<Routine> copied = new HashSet<>();
        for (RoutineCode caller : survey.calls().calleesFirst()) {

            int attempts =
                    caller.isOpaque() ? 0 : EFFORT / caller.instructions().size();
            for (RoutineCode callee : survey.calls().calleesOf(caller.routine())) {
                Routine routine = callee.routine();
                boolean last = survey.calls().callCount(routine) == 1
                        && !survey.calls().isAddressTaken(routine)
                        && !copied.contains(routine);
                Instruction call = firstCall(caller, routine);
                if (call == null
                        || inlining.calleeOf(call, caller) == null
                        || !(last || isShort(callee, call, survey.machine()))
                        || attempts-- <= 0) {
                    continue;
                }
                int before = Sizes.of(caller, survey.machine()) + (last ? Sizes.of(callee, survey.machine()) : 0);
                Runnable change = () -> inlineCalls(caller, callee);
                if (inlining.attempt(caller, change, result -> Sizes.of(result, survey.machine()) < before) && !last) {
                    callee.instructions().forEach(instruction -> copied.add(Instructions.callee(instruction)));
                }
            }
        }
    }

    private static @Nullable Instruction firstCall(RoutineCode caller, Routine callee) {
        return caller.instructions().stream()
                .filter(call -> Instructions.callee(call) == callee)
                .findFirst()
                .orElse(null);
    }

    private static boolean isShort(RoutineCode callee, Instruction call, Machine machine) {
        return Sizes.of(callee.instructions(), machine) <= machine.sizeOf(call) + HOPED_FOR_SAVING;
    }

    private static void inlineCalls(RoutineCode caller, RoutineCode callee) {
        Map<Integer, RoutineCode> bodies = new HashMap<>();
        for (int index = 0; index < caller.instructions().size(); index++) {
            if (Instructions.callee(caller.instructions().get(index)) == callee.routine()) {
                bodies.put(index, callee);
            }
        }
        Splice.all(caller, bodies);
    }
}
