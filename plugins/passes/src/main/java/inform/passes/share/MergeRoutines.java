package inform.passes.share;

import inform.ir.Instruction;
import inform.ir.RoutineCode;
import inform.model.Routine;
import inform.passes.Stage;
import inform.passes.code.Edit;
import inform.passes.code.Instructions;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps one of several routines with the same code, unless the program could tell them apart by their addresses. */
public final class MergeRoutines extends AnalysingPass {
    public MergeRoutines() {
        super(Stage.MERGE_ROUTINES, Levels.THOROUGH, "Shares identical routines whose addresses are never used");
    }

    @Override
    protected void run(ProgramAnalysis analysis) {
        Map<List<Object>, Routine> byCode = new HashMap<>();
        Map<Routine, Routine> replacements = new HashMap<>();
        // Callees come first, so that routines that call twins become twins themselves.
        for (RoutineCode code : analysis.calls().calleesFirst()) {
            Routine routine = code.routine();
            if (code.isOpaque() || analysis.calls().mayBeAccelerated(routine)) {
                continue;
            }
            redirect(code, replacements);
            List<Object> key = Likeness.of(code.instructions());
            key.add(routine.definition().takesStackArguments());
            // A twin must have a local for each argument that this one has one for.
            key.add(code.localNames().size());
            Routine twin = byCode.putIfAbsent(key, routine);
            if (twin != null) {
                replacements.put(routine, twin);
            }
        }
        analysis.forEachRoutine(code -> redirect(code, replacements));
    }

    /** Only calls are changed, so a routine whose address is used keeps its own. */
    private static void redirect(RoutineCode code, Map<Routine, Routine> replacements) {
        Edit edit = new Edit(code);
        for (int index = 0; index < edit.size(); index++) {
            Instruction instruction = code.instructions().get(index);
            Routine twin = replacements.get(Instructions.callee(instruction));
            if (twin != null) {
                edit.set(index, Instructions.withOperand(instruction, 0, twin));
            }
        }
        edit.apply();
    }
}
