package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Local;
import inform.model.Numeral;
import inform.passes.Stage;
import inform.passes.flow.Effects;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Writes out each turn of a short, straight loop that counts between two numbers, so that the counting goes. */
public final class UnrollLoops extends LoopPass {
    private static final double SHARE_OF_CODE = 0.02;
    private static final int MAX_INSTRUCTIONS = 400;

    /** The label, the test, the step and the jump back. */
    private static final int OVERHEAD = 4;

    private static final int MAX_WORK = 4;

    public UnrollLoops() {
        super(Stage.UNROLL_LOOPS, "Writes out the turns of short loops that a profile shows to be busy", SHARE_OF_CODE);
    }

    /** Each copy keeps the loop's test, and the loop follows them, so a wrong count of turns would only be slow. */
    @Override
    double change(RoutineCode code, Loop loop, ProgramAnalysis analysis) {
        GuardedLoop guarded = GuardedLoop.of(loop, analysis);
        List<Instruction> body = loop.body();
        if (analysis.code().counts() == null || guarded == null || body.size() > OVERHEAD + MAX_WORK) {
            return 0;
        }
        List<Instruction> turn = body.subList(1, body.size() - 1);
        Instruction step = turn.get(turn.size() - 1);
        boolean plain = body.get(body.size() - 1).op() == Op.JUMP
                && turn.stream().filter(Instruction::hasTarget).count() == 1
                && step.op() == Op.ADD
                && step.result() == guarded.counter
                && step.operand(0) == guarded.counter
                && Numeral.is(step.operand(1), 1);
        int first = firstCount(code, loop.start(), guarded.counter);
        long turns = guarded.highestCount(-1) + 1L - first;
        if (!plain || first < 0 || turns < 2 || turns * (turn.size() - 2) > MAX_INSTRUCTIONS || turn.size() == 2) {
            return 0;
        }
        List<Instruction> instructions = new ArrayList<>(code.instructions());
        instructions.addAll(
                loop.start(),
                Collections.nCopies((int) turns, turn).stream()
                        .flatMap(List::stream)
                        .toList());
        code.setInstructions(instructions);
        return loop.turns();
    }

    /** The number that the counter is last given above the loop, or starts with; -1 if that is no number. */
    private static int firstCount(RoutineCode code, int start, Local counter) {
        for (int index = start - 1; index >= 0; index--) {
            Instruction instruction = code.instructions().get(index);
            if (Effects.written(instruction).contains(counter)) {
                return instruction.op() == Op.COPY && instruction.operand(0) instanceof Numeral number
                        ? number.value()
                        : -1;
            }
        }
        return 0;
    }
}
