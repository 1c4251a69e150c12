package inform.passes.inline;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Mentions;
import inform.ir.RoutineCode;
import inform.model.Routine;
import inform.passes.Stage;
import inform.passes.code.Instructions;
import inform.passes.code.Sizes;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Inlines where that saves bytes: a routine with one caller, or one that is hardly longer than a call of it. */
public final class AbsorbRoutines extends AnalysingPass {
    /** Each attempt tidies the whole caller, so a long one gets few. */
    private static final int EFFORT = 20_000;

    /** Constant arguments often shrink a body by this much. */
    private static final int HOPED_FOR_SAVING = 4;

    public AbsorbRoutines() {
        super(Stage.ABSORB_ROUTINES, Levels.SIZE, "Inlines routines that are called once, or are as short as a call");
    }

    @Override
    protected void run(ProgramAnalysis analysis) {
        Inlining inlining = new Inlining(analysis);
        // Copying a routine that has several callers gives the routines that it calls more callers too.
        Set<Routine> copied = new HashSet<>();
        for (List<RoutineCode> wave : analysis.calls().waves()) {
            analysis.map(wave, caller -> absorbInto(caller, copied, inlining, analysis))
                    .forEach(copied::addAll);
        }
    }

    /** Returns the routines that it has gained calls of by copying. */
    private static Set<Routine> absorbInto(
            RoutineCode caller, Set<Routine> copiedBefore, Inlining inlining, ProgramAnalysis analysis) {
        Set<Routine> copied = new HashSet<>();
        Machine machine = analysis.machine();
        int attempts = caller.isOpaque() ? 0 : EFFORT / caller.instructions().size();
        for (RoutineCode callee : analysis.calls().calleesOf(caller.routine())) {
            Routine routine = callee.routine();
            boolean last = analysis.calls().callCount(routine) == 1
                    && !analysis.calls().isAddressTaken(routine)
                    && !copiedBefore.contains(routine)
                    && !copied.contains(routine);
            Instruction call = firstCall(caller, routine);
            if (call == null
                    || inlining.calleeOf(call, caller) == null
                    || !(last || isShort(callee, call, machine))
                    || attempts-- <= 0) {
                continue;
            }
            int before = Sizes.of(caller, machine) + (last ? Sizes.of(callee, machine) : 0);
            Runnable change = () -> inlineCalls(caller, callee);
            if (inlining.attempt(caller, change, result -> Sizes.of(result, machine) < before) && !last) {
                callee.instructions().forEach(instruction -> copied.add(Instructions.callee(instruction)));
            }
        }
        return copied;
    }

    private static @Nullable Instruction firstCall(RoutineCode caller, Routine callee) {
        Mentions mentions = caller.mentions();
        for (int index = 0; index < mentions.size(); index++) {
            if (mentions.value(index) == callee && mentions.isCallee(index)) {
                return mentions.instruction(index);
            }
        }
        return null;
    }

    private static boolean isShort(RoutineCode callee, Instruction call, Machine machine) {
        int room = machine.sizeOf(call) + HOPED_FOR_SAVING;
        Instruction[] body = callee.instructionArray();
        for (int index = 0; index < body.length && room >= 0; index++) {
            room -= machine.sizeOf(body[index]);
        }
        return room >= 0;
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
