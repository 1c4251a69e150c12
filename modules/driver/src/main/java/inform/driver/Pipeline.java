package inform.driver;

import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.options.Options;
import inform.options.Switch;
import inform.spi.CompileContext;
import inform.spi.Pass;
import inform.spi.RoutinePass;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The passes of one compile, in order. */
final class Pipeline {
    private final List<Pass> passes;

    Pipeline(List<Pass> passes) {
        this.passes = passes;
    }

    /** The passes that these options ask for. */
    static Pipeline builtIn(List<Pass> available, Options options) {
        List<Pass> wanted = new ArrayList<>();
        for (Pass pass : available) {
            if (pass.isWanted(options)) {
                wanted.add(pass);
            }
        }
        wanted.sort(new Comparator<>() {
            @Override
            public int compare(Pass a, Pass b) {
                return a.order() != b.order()
                        ? Integer.compare(a.order(), b.order())
                        : a.name().compareTo(b.name());
            }
        });
        return new Pipeline(wanted);
    }

    void run(ProgramCode code, Target target, CompileContext context) {
        if (context.options().on(Switch.STATISTICS) && !passes.isEmpty()) {
            runAndReport(code, target, context);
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

    private void runAndReport(ProgramCode code, Target target, CompileContext context) {
        PassSavings savings = new PassSavings(code, target, context.out());
        for (Pass pass : passes) {
            pass.run(code, target, context);
            savings.report(pass);
        }
    }

    /** Each routine goes through all of these passes while it is in the processor's cache. */
    private static void runTogether(List<RoutinePass> group, ProgramCode code, Target target, CompileContext context) {
        List<RoutineCode> routines = code.routines();
        new Batches(group.isEmpty() ? 0 : routines.size()) {
            @Override
            void process(int index) {
                RoutineCode routine = routines.get(index);
                if (!routine.isOpaque()) {
                    for (RoutinePass pass : group) {
                        pass.run(routine, target);
                    }
                }
            }
        }.run(context);
    }
}
