package inform.passes.inline;

import inform.ir.Instruction;
import inform.ir.RoutineCode;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Value;
import inform.passes.Stage;
import inform.passes.code.Instructions;
import inform.passes.code.Renaming;
import inform.passes.speed.Weights;
import inform.passes.values.Tidying;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Inlines busy calls of routines that are short, or that become short once their constant arguments are known. */
public final class InlineRoutines extends AnalysingPass {
    private static final double SHARE_OF_CODE = 0.04;
    private static final int MAX_INSTRUCTIONS = 48;

    private static final int MAX_INSTRUCTIONS_IF_TRAINED = 200;

    /** Even constant arguments would hardly shorten a routine by more than this factor. */
    private static final int SHRINKAGE = 4;

    public InlineRoutines() {
        super(Stage.INLINE_ROUTINES, Levels.SPEED, "Inlines busy calls of short routines");
    }

    @Override
    protected void run(ProgramAnalysis analysis) {
        int longest = analysis.code().counts() == null ? MAX_INSTRUCTIONS : MAX_INSTRUCTIONS_IF_TRAINED;
        Inlining inlining = new Inlining(analysis);
        Map<List<Object>, HotInlining.Offer> offers = new ConcurrentHashMap<>();
        HotInlining.Source source = (call, caller) -> {
            RoutineCode callee = inlining.calleeOf(call, caller);
            if (callee == null || callee.instructions().size() > SHRINKAGE * longest) {
                return null;
            }
            HotInlining.Offer offer =
                    offers.computeIfAbsent(keyOf(call, callee), unused -> specialise(callee, call, analysis));
            return offer.body().instructions().size() <= longest ? offer : null;
        };
        new HotInlining(analysis, inlining, source, SHARE_OF_CODE).run();
    }

    /** The callee's present code, and the call's constant arguments. */
    private static List<Object> keyOf(Instruction call, RoutineCode callee) {
        List<Object> key = new ArrayList<>(List.of(callee.instructions().size(), callee.localNames()));
        for (Operand operand : call.operands()) {
            key.add(operand instanceof Value ? operand : Stack.TOP);
        }
        return key;
    }

    private static HotInlining.Offer specialise(RoutineCode callee, Instruction call, ProgramAnalysis analysis) {
        RoutineCode copy = new RoutineCode(callee.routine());
        copy.setLocalNames(callee.localNames());
        List<Instruction> body = new ArrayList<>();
        for (int index = 0; index < callee.localNames().size(); index++) {
            Operand argument = index + 1 < call.operands().length ? call.operand(index + 1) : Numeral.ZERO;
            if (argument instanceof Value) {
                body.add(Instructions.copy(
                        argument, Local.of(index), callee.instructions().get(0).position()));
            }
        }
        body.addAll(Renaming.labels(callee.instructions(), copy));
        copy.setInstructions(body);
        Tidying.apply(copy, analysis);
        double saved = Weights.steps(callee, analysis) - Weights.steps(copy, analysis);
        return new HotInlining.Offer(copy, Math.max(0, saved));
    }
}
