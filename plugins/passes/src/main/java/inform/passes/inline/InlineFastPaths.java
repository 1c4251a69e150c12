package inform.passes.inline;

import inform.ir.Instruction;
import inform.ir.Mentions;
import inform.ir.RoutineCode;
import inform.model.Routine;
import inform.passes.Stage;
import inform.passes.speed.Weights;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** Does the usual case of a busy call of the veneer on the spot, and keeps the call for the rest. */
public final class InlineFastPaths extends AnalysingPass {
    private static final double SHARE_OF_CODE = 0.10;

    public InlineFastPaths() {
        super(Stage.INLINE_FAST_PATHS, Levels.SPEED, "Inlines the usual case of array checks and property access");
    }

    @Override
    protected void run(ProgramAnalysis analysis) {
        Map<Instruction, HotInlining.Offer> offers = offers(analysis);
        new HotInlining(analysis, new Inlining(analysis), (call, caller) -> offers.get(call), SHARE_OF_CODE).run();
    }

    /** These are found beforehand, since only one thread may ask the machine. */
    private static Map<Instruction, HotInlining.Offer> offers(ProgramAnalysis analysis) {
        Map<Instruction, HotInlining.Offer> offers = new IdentityHashMap<>();
        Map<RoutineCode, Double> steps = new HashMap<>();
        for (RoutineCode caller : analysis.code().routines()) {
            Mentions mentions = caller.mentions();
            for (int index = 0; index < mentions.size(); index++) {
                RoutineCode callee =
                        mentions.isCallee(index) ? analysis.code().codeOf((Routine) mentions.value(index)) : null;
                RoutineCode path = callee == null || !callee.routine().isOurs()
                        ? null
                        : analysis.machine().fastPath(mentions.instruction(index), analysis.code());
                if (callee != null && path != null) {
                    double saved = steps.computeIfAbsent(callee, unused -> Weights.steps(callee, analysis));
                    offers.put(mentions.instruction(index), new HotInlining.Offer(path, saved));
                }
            }
        }
        return offers;
    }
}
