package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Label;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Operand;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A loop that counts up to a limit, given two versions: tests before it choose the original, which can then rely on them,
 * or a copy for the rare case in which they fail.
 */
final class GuardedLoop {
    private static final int MAX_INSTRUCTIONS = 120;

    final Loop loop;
    final Local counter;

    private final Operand limit;
    /** Whether the counter reaches the limit itself. */
    private final boolean inclusive;

    private final int position;

    private GuardedLoop(Loop loop, Local counter, Instruction test) {
        this.loop = loop;
        this.counter = counter;
        limit = test.operand(1);
        inclusive = test.op() == Op.IF_GREATER;
        position = test.position();
    }

    /** Null unless it goes on while {@code counter < limit} or {@code counter <= limit}, and the limit stays. */
    static @Nullable GuardedLoop of(Loop loop, ProgramAnalysis analysis) {
        Instruction test = loop.openingTest();
        boolean counts = test != null
                && (test.op() == Op.IF_LESS && !test.sense() || test.op() == Op.IF_GREATER && test.sense())
                && loop.end() - loop.start() <= MAX_INSTRUCTIONS
                && loop.keeps(test.operand(1), analysis);
        return test != null && counts && test.operand(0) instanceof Local counter && loop.turns() > 0
                ? new GuardedLoop(loop, counter, test)
                : null;
    }

    /** The highest that the counter gets in the body, if the limit is a number; otherwise {@code otherwise}. */
    int highestCount(int otherwise) {
        return limit instanceof Numeral number ? number.value() - (inclusive ? 0 : 1) : otherwise;
    }

    /**
     * Gives the routine both versions. In the first, the counter starts at 0 or more and has a limit that keeps it from
     * passing {@code highest}. The result is how far that version lies beyond where the loop was.
     *
     * @param moreTests makes further tests, which go to the label given if they fail
     */
    int split(RoutineCode code, int highest, Function<Label, List<Instruction>> moreTests) {
        Label slow = code.newLabel();
        Label after = code.newLabel();
        List<Instruction> tests = new ArrayList<>();
        tests.add(Instruction.branch(Op.IF_LESS, true, slow, position, counter, Numeral.ZERO));
        tests.add(Instruction.branch(
                Op.IF_GREATER, true, slow, position, limit, Numeral.of(highest + (inclusive ? 0 : 1))));
        tests.addAll(moreTests.apply(slow));

        List<Instruction> all = new ArrayList<>(code.instructions());
        all.add(loop.end(), Instruction.label(after, position));
        all.addAll(loop.start(), tests);
        // A routine never runs off its end, but the label for the end of its last loop may now stand there.
        all.add(Instruction.jump(slow, position));
        all.add(Instruction.label(slow, position));
        loop.copy(code, after).forEach(instruction -> all.add(instruction.asRare()));
        code.setInstructions(all);
        return tests.size();
    }
}
