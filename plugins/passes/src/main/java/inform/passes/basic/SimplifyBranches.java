package inform.passes.basic;

import inform.ir.Machine;
import inform.ir.RoutineCode;
import inform.passes.BuiltInPass;
import inform.passes.Stage;
import inform.spi.RoutinePass;

/** Sends each branch straight to where it ends up, and turns a branch over a jump or a return into one branch. */
public final class SimplifyBranches extends BuiltInPass implements RoutinePass {
    public SimplifyBranches() {
        super(
                Stage.SIMPLIFY_BRANCHES,
                Levels.ALL,
                "Threads jumps, inverts branches over jumps, and branches to returns");
    }

    @Override
    public void run(RoutineCode code, Machine machine) {
        apply(code, machine);
    }

    /** Says whether anything changed. */
    public static boolean apply(RoutineCode code, Machine machine) {
        if (code.labelCount() == 0 || !new BranchSimplifier(code, machine).run()) {
            return false;
        }
        UnreachableCode.apply(code);
        return true;
    }
}
