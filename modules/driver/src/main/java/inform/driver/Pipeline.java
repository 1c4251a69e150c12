package inform.driver;

import inform.inspect.Inspection;
import inform.ir.ProgramCode;
import inform.options.Options;
import inform.options.Switch;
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
        boolean reports = !passes.isEmpty() && context.options().on(Switch.STATISTICS);
        PassSavings savings = reports ? new PassSavings(code, target, context.out()) : null;
        PassChecks checks = PassChecks.of(passes, code, target);
        List<RoutinePass> group = new ArrayList<>();
        for (Pass pass : passes) {
            context.checkCancelled();
            // Under inspection each pass finishes before the next begins, so that there is a moment at which to look.
            if (pass instanceof RoutinePass routinePass && inspection == null) {
                group.add(routinePass);
                continue;
            }
            PassGroup.run(group, code, target, savings, checks, context);
            group.clear();
            if (savings == null) {
                pass.run(code, target, context);
            } else {
                savings.run(pass, target, context);
            }
            if (checks != null) {
                checks.after(pass);
            }
            if (!pass.keepsExposure()) {
                code.forgetExposure();
            }
            if (inspection != null) {
                inspection.passRan(pass);
            }
        }
        PassGroup.run(group, code, target, savings, checks, context);
    }
}
