package inform.passes.values;

import inform.ir.Machine;
import inform.ir.RoutineCode;
import inform.passes.basic.FoldConstants;
import inform.passes.basic.SimplifyBranches;
import inform.passes.basic.UnreachableCode;
import inform.passes.whole.Survey;

/** Runs the simplifications of one routine in turn, since each makes work for the others, until they settle. */
public final class Tidying {
    private static final int MAX_ROUNDS = 6;

    /** Beyond this, facts for every variable in every block would take too much time and memory. */
    private static final int MAX_INSTRUCTIONS = 20_000;

    private Tidying() {}

    public static void apply(RoutineCode code, Survey survey) {
        boolean changed = true;
        for (int round = 0; round < MAX_ROUNDS && changed; round++) {
            changed = StackTraffic.apply(code, survey);
            changed |= SharedPops.apply(code, survey);
            changed |= Indexing.apply(code, survey.machine());
            changed |= simplify(code, survey.machine());
            if (isThoroughOn(code)) {
                changed |= Propagation.apply(code, survey);
                changed |= simplify(code, survey.machine());
                changed |= DeadStores.apply(code, survey);
            }
        }
        simplify(code, survey.machine());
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
