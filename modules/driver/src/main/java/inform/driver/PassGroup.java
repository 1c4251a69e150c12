package inform.driver;

import inform.ir.Machine;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.spi.Batches;
import inform.spi.CompileContext;
import inform.spi.RoutinePass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Neighbouring routine passes. Each routine goes through all of them while it is in the processor's cache. */
final class PassGroup extends Batches {
    private final List<RoutinePass> passes;
    private final List<RoutineCode> routines;
    private final Machine machine;
    private final @Nullable PassSavings savings;
    private final @Nullable PassChecks checks;
    private final PassSavings.Tally[] totals;

    private PassGroup(
            List<RoutinePass> passes,
            ProgramCode code,
            Machine machine,
            @Nullable PassSavings savings,
            @Nullable PassChecks checks) {
        super(code.routines().size());
        this.passes = passes;
        this.routines = code.routines();
        this.machine = machine;
        this.savings = savings;
        this.checks = checks;
        this.totals = newTallies();
    }

    static void run(
            List<RoutinePass> passes,
            ProgramCode code,
            Machine machine,
            @Nullable PassSavings savings,
            @Nullable PassChecks checks,
            CompileContext context) {
        if (passes.isEmpty()) {
            return;
        }
        PassGroup group = new PassGroup(passes, code, machine, savings, checks);
        group.runAll(context);
        for (RoutinePass pass : passes) {
            if (!pass.keepsExposure()) {
                code.forgetExposure();
            }
        }
        for (int index = 0; savings != null && index < passes.size(); index++) {
            savings.report(passes.get(index), group.totals[index]);
        }
    }

    private PassSavings.Tally[] newTallies() {
        PassSavings.Tally[] tallies = new PassSavings.Tally[passes.size()];
        for (int index = 0; index < tallies.length; index++) {
            tallies[index] = new PassSavings.Tally();
        }
        return tallies;
    }

    @Override
    protected void run(int from, int to) {
        PassSavings.Tally[] saved = newTallies();
        for (int index = from; index < to; index++) {
            improve(routines.get(index), saved);
        }
        for (int index = 0; index < totals.length; index++) {
            totals[index].add(saved[index]);
        }
    }

    private void improve(RoutineCode routine, PassSavings.Tally[] saved) {
        for (int index = 0; index < saved.length && !routine.isOpaque(); index++) {
            if (savings == null) {
                passes.get(index).run(routine, machine);
            } else {
                savings.run(passes.get(index), routine, saved[index]);
            }
            if (checks != null) {
                checks.after(passes.get(index), routine);
            }
        }
        // Later stages want these, and would have to find them on one thread.
        routine.mentions();
    }
}
