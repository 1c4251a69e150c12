package inform.passes.locals;

import inform.ir.Instruction;
import inform.ir.RoutineCode;
import inform.model.Routine;
import inform.passes.Stage;
import inform.passes.code.Instructions;
import inform.passes.flow.Frames;
import inform.passes.whole.Survey;
import inform.passes.whole.SurveyingPass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Stops passing the arguments that a routine ignores, that are the same in every call, or that are trailing zeros. */
public final class TrimArguments extends SurveyingPass {
    public TrimArguments() {
        super(Stage.TRIM_ARGUMENTS, Levels.THOROUGH, "Drops arguments that are unused, always the same, or zero");
    }

    @Override
    protected void run(Survey survey) {
        Map<Routine, Signature> signatures = new HashMap<>();
        for (RoutineCode routine : survey.code().routines()) {
            if (!Frames.countsArguments(routine) && !survey.calls().mayBeAccelerated(routine.routine())) {
                signatures.put(routine.routine(), new Signature(routine, survey));
            }
        }
        for (RoutineCode routine : survey.code().routines()) {
            for (Instruction instruction : routine.instructions()) {
                Signature signature = signatures.get(Instructions.callee(instruction));
                if (signature != null) {
                    signature.note(instruction);
                }
            }
        }
        signatures.values().forEach(Signature::settle);
        survey.forEachRoutine(routine -> {
            List<Instruction> instructions = new ArrayList<>(routine.instructions());
            instructions.replaceAll(instruction -> {
                Signature signature = signatures.get(Instructions.callee(instruction));
                return signature == null ? instruction : signature.trim(instruction);
            });
            routine.setInstructions(instructions);
        });
    }
}
