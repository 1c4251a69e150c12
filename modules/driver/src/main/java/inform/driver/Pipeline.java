package inform.driver;

import inform.inspect.Inspection;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.options.Options;
import inform.options.Switch;
import inform.spi.Batches;
import inform.spi.CompileContext;
import inform.spi.Pass;
import inform.spi.RoutinePass;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The passes of one compile, in order. */
final class Pipeline {
    private final List<Pass> passes;

    Pipeline(List<Pass> passes) {
        this.passes = passes;
    }

    /** Those of these passes that the options ask for, each with its own options. */
    static List<Pass> wanted(List<Pass> available, ServiceOptions serviceOptions, Options options) {
        List<Pass> wanted = new ArrayList<>();
        for (Pass pass : available) {
            Pass configured = serviceOptions.configure(pass, Pass.class, Map.of());
            if (configured.isWanted(options)) {
                wanted.add(configured);
            }
        }
        return wanted;
    }

    void run(ProgramCode code, Target target, CompileContext context, @Nullable Inspection inspection) {
        if (!passes.isEmpty() && (inspection != null || context.options().on(Switch.STATISTICS))) {
            runAndReport(code, target, context, inspection);
            return;
        }
        List<RoutinePass> together = new ArrayList<>();
        for (Pass pass : passes) {
            if (pass instanceof RoutinePass routinePass) {
                together.add(routinePass);
            } else {
                runTogether(together, code, target, context);
                together.clear();
                pass.run(code, target, context);
            }
        }
        runTogether(together, code, target, context);
    }

    /** Each pass finishes before the next begins, so that there is a moment at which to look. */
    private void runAndReport(
            ProgramCode code, Target target, CompileContext context, @Nullable Inspection inspection) {
        PassSavings savings = context.options().on(Switch.STATISTICS) ? new PassSavings(code, target, context) : null;
        for (Pass pass : passes) {
            if (pass instanceof RoutinePass routinePass) {
                runTogether(List.of(routinePass), code, target, context);
            } else {
                pass.run(code, target, context);
            }
            if (savings != null) {
                savings.report(pass);
            }
            if (inspection != null) {
                inspection.passRan(pass);
            }
        }
    }

    /** Each routine goes through all of these passes while it is in the processor's cache. */
    private static void runTogether(List<RoutinePass> group, ProgramCode code, Target target, CompileContext context) {
        List<RoutineCode> routines = code.routines();
        new Batches(group.isEmpty() ? 0 : routines.size()) {
            @Override
            protected void run(int from, int to) {
                for (int index = from; index < to; index++) {
                    RoutineCode routine = routines.get(index);
                    if (!routine.isOpaque()) {
                        for (RoutinePass pass : group) {
                            pass.run(routine, target);
                        }
                    }
                }
            }
        }.runAll(context);
    }
}
