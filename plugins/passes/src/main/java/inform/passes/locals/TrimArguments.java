package inform.passes.locals;

import inform.ir.Instruction;
import inform.ir.RoutineCode;
import inform.model.Routine;
import inform.passes.Stage;
import inform.passes.code.Instructions;
import inform.passes.flow.Frames;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Stops passing the arguments that a routine ignores, that are the same in every call, or that are trailing zeros. */
public final class TrimArguments extends AnalysingPass {
    public TrimArguments() {
        super(Stage.TRIM_ARGUMENTS, Levels.THOROUGH, "Drops arguments that are unused, always the same, or zero");
    }

    @Override
    protected void run(ProgramAnalysis analysis) {
        Map<Routine, Signature> signatures = new HashMap<>();
        for (RoutineCode routine : analysis.code().routines()) {
            if (!Frames.countsArguments(routine) && !analysis.calls().mayBeAccelerated(routine.routine())) {
                signatures.put(routine.routine(), new Signature(routine, analysis));
            }
        }
        for (RoutineCode routine : analysis.code().routines()) {
            for (Instruction instruction : routine.instructions()) {
                Signature signature = signatures.get(Instructions.callee(instruction));
                if (signature != null) {
                    signature.note(instruction);
                }
            }
        }
        signatures.values().forEach(Signature::settle);
        analysis.forEachRoutine(routine -> {
            List<Instruction> instructions = new ArrayList<>(routine.instructions());
            instructions.replaceAll(instruction -> {
                Signature signature = signatures.get(Instructions.callee(instruction));
                return signature == null ? instruction : signature.trim(instruction);
            });
            routine.setInstructions(instructions);
        });
    }
}
