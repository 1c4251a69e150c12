package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Operand;
import inform.model.Routine;
import inform.passes.Stage;
import inform.passes.code.Instructions;
import inform.passes.inline.Inlining;
import inform.passes.values.Ranges;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Strict mode checks each {@code p-->i} against the end of memory. Where a loop counts {@code i} through a short range,
 * this checks the whole range once, before the loop.
 */
public final class HoistAddressChecks extends LoopPass {
    private static final double SHARE_OF_CODE = 0.02;

    /** See {@link Machine#unlessReadable}. */
    private static final int LONGEST_RANGE = 160;

    /** What an inlined check takes, and what the tests before the loop do for one array. */
    private static final double CHECK_STEPS = 2.5;

    private static final int GUARD_STEPS = 3;

    public HoistAddressChecks() {
        super(Stage.HOIST_ADDRESS_CHECKS, "Checks once, before a loop, all the addresses that it reads", SHARE_OF_CODE);
    }

    /** A limit such as {@code n / 2} must be in a variable before it can be tested. */
    @Override
    void prepare(RoutineCode code, Budget budget, ProgramAnalysis analysis) {
        boolean checks = loopsOf(code, analysis).stream()
                .flatMap(loop -> loop.body().stream())
                .anyMatch(instruction -> loadIn(instruction, analysis) != null);
        if (checks) {
            HoistInvariants.hoistAll(code, new Inlining(analysis), budget, analysis);
        }
    }

    @Override
    double change(RoutineCode code, Loop loop, ProgramAnalysis analysis) {
        GuardedLoop guarded = GuardedLoop.of(loop, analysis);
        if (guarded == null) {
            return 0;
        }
        Map<Operand, Integer> widths = new LinkedHashMap<>();
        for (Instruction call : loop.body()) {
            Op load = loadIn(call, analysis);
            if (load != null && call.operand(2) == guarded.counter && loop.keeps(call.operand(1), analysis)) {
                widths.merge(
                        call.operand(1),
                        load == Op.LOAD_WORD ? analysis.machine().wordSize() : 1,
                        Math::max);
            }
        }
        int most = LONGEST_RANGE / widths.values().stream().reduce(1, Math::max) - 1;
        int highest = guarded.highestCount(most);
        if (widths.isEmpty() || highest < 0 || highest > most) {
            return 0;
        }
        int position = code.instructions().get(loop.start()).position();
        int shift = guarded.split(
                code,
                highest,
                slow -> widths.entrySet().stream()
                        .flatMap(array -> analysis
                                .machine()
                                .unlessReadable(array.getKey(), (highest + 1) * array.getValue() - 1, slow, position)
                                .stream())
                        .toList());

        Ranges ranges = new Ranges(code, analysis);
        List<Instruction> instructions = new ArrayList<>(code.instructions());
        int removed = 0;
        for (int index = loop.start() + shift; index < loop.end() + shift; index++) {
            Instruction call = instructions.get(index);
            Op load = loadIn(call, analysis);
            if (load != null
                    && widths.containsKey(call.operand(1))
                    && call.operand(2) == guarded.counter
                    && ranges.isWithin(index, 2, 0, highest)) {
                instructions.set(
                        index, Instruction.of(load, call.result(), call.position(), call.operand(1), call.operand(2)));
                removed++;
            }
        }
        code.setInstructions(instructions);
        return removed * CHECK_STEPS * loop.turns() - widths.size() * GUARD_STEPS * loop.entries();
    }

    private static @Nullable Op loadIn(Instruction call, ProgramAnalysis analysis) {
        Routine callee = Instructions.callee(call);
        return callee != null
                        && callee.isOurs()
                        && call.operands().length == 3
                        && call.result() != null
                        && !call.isRare()
                ? analysis.machine().loadCheckedBy(callee)
                : null;
    }
}
