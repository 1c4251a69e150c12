package inform.driver;

import inform.ir.Machine;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.ir.Verifier;
import inform.source.Problem;
import inform.spi.Pass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the {@link Verifier} after each pass from outside, and with assertions enabled after the built-in ones too. */
final class PassChecks {
    private static final String BUILT_IN_MODULE = "inform.passes";

    private final Verifier verifier;

    private PassChecks(Verifier verifier) {
        this.verifier = verifier;
    }

    /** Null if none of these passes is to be checked. */
    static @Nullable PassChecks of(List<Pass> passes, ProgramCode code, Machine machine) {
        for (Pass pass : passes) {
            if (covers(pass)) {
                return new PassChecks(new Verifier(code, machine));
            }
        }
        return null;
    }

    private static boolean covers(Pass pass) {
        return PassChecks.class.desiredAssertionStatus() || !isBuiltIn(pass);
    }

    private static boolean isBuiltIn(Pass pass) {
        return BUILT_IN_MODULE.equals(pass.getClass().getModule().getName());
    }

    void after(Pass pass) {
        if (covers(pass)) {
            blame(pass, verifier.check());
        }
    }

    void after(Pass pass, RoutineCode routine) {
        if (covers(pass)) {
            blame(pass, verifier.check(routine));
        }
    }

    private static void blame(Pass pass, @Nullable String fault) {
        if (fault != null) {
            Problem problem = isBuiltIn(pass) ? Problem.INTERNAL_ERROR : Problem.PLUGIN_FAILED;
            throw new PluginException(problem, "The pass \"" + pass.name() + "\" broke the code: " + fault);
        }
    }
}
