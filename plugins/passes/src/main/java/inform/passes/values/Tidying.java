package inform.passes.values;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.RoutineCode;
import inform.passes.basic.FoldConstants;
import inform.passes.basic.SimplifyBranches;
import inform.passes.basic.UnreachableCode;
import inform.passes.whole.ProgramAnalysis;
import java.util.EnumMap;
import java.util.Map;

/** Runs the simplifications of one routine in turn, since each makes work for the others, until they settle. */
public final class Tidying {
    private static final int MAX_ROUNDS = 6;

    /** Beyond this, facts for every variable in every block would take too much time and memory. */
    private static final int MAX_INSTRUCTIONS = 20_000;

    private enum Step {
        STACK_TRAFFIC,
        SHARED_POPS,
        INDEXING,
        SIMPLIFY,
        PROPAGATION,
        DEAD_STORES
    }

    private final RoutineCode code;
    private final ProgramAnalysis analysis;

    /** For each step, the instructions in which it last found nothing to do. */
    private final Map<Step, Instruction[]> idleOn = new EnumMap<>(Step.class);

    private Tidying(RoutineCode code, ProgramAnalysis analysis) {
        this.code = code;
        this.analysis = analysis;
    }

    public static void apply(RoutineCode code, ProgramAnalysis analysis) {
        new Tidying(code, analysis).settle();
    }

    private void settle() {
        boolean changed = true;
        for (int round = 0; round < MAX_ROUNDS && changed; round++) {
            changed = take(Step.STACK_TRAFFIC);
            changed |= take(Step.SHARED_POPS);
            changed |= take(Step.INDEXING);
            changed |= take(Step.SIMPLIFY);
            if (isThoroughOn(code)) {
                changed |= take(Step.PROPAGATION);
                changed |= take(Step.SIMPLIFY);
                changed |= take(Step.DEAD_STORES);
            }
        }
        take(Step.SIMPLIFY);
    }

    private boolean take(Step step) {
        Instruction[] before = code.instructionArray();
        if (idleOn.get(step) == before) {
            return false;
        }
        boolean changed =
                switch (step) {
                    case STACK_TRAFFIC -> StackTraffic.apply(code, analysis);
                    case SHARED_POPS -> SharedPops.apply(code, analysis);
                    case INDEXING -> Indexing.apply(code, analysis.machine());
                    case SIMPLIFY -> simplify(code, analysis.machine());
                    case PROPAGATION -> Propagation.apply(code, analysis);
                    case DEAD_STORES -> DeadStores.apply(code, analysis);
                };
        if (!changed) {
            idleOn.put(step, before);
        }
        return changed;
    }

    public static boolean isThoroughOn(RoutineCode code) {
        return code.instructions().size() <= MAX_INSTRUCTIONS;
    }

    /** The default level's passes alone. Says whether anything changed. */
    public static boolean simplify(RoutineCode code, Machine machine) {
        boolean changed = FoldConstants.apply(code, machine);
        changed |= UnreachableCode.apply(code);
        return SimplifyBranches.apply(code, machine) || changed;
    }
}
