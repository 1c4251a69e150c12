package inform.passes.share;

import inform.ir.Machine;
import inform.ir.RoutineCode;
import inform.passes.BuiltInPass;
import inform.passes.Stage;
import inform.passes.values.Tidying;
import inform.spi.RoutinePass;

/** Where two paths of a routine end with the same instructions, sends one to the other's. */
public final class MergeTails extends BuiltInPass implements RoutinePass {
    private static final int MAX_ROUNDS = 8;

    public MergeTails() {
        super(Stage.MERGE_TAILS, Levels.SIZE, "Shares the identical endings of paths within a routine");
    }

    @Override
    public void run(RoutineCode code, Machine machine) {
        for (int round = 0; round < MAX_ROUNDS && new TailMerger(code, machine).run(); round++) {
            Tidying.simplify(code, machine);
        }
    }
}
