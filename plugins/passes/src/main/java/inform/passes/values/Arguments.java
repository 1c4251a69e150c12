package inform.passes.values;

import inform.ir.RoutineCode;
import inform.passes.whole.ProgramAnalysis;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of the first arguments of a call. */
public final class Arguments {
    public static final Arguments UNKNOWN = new Arguments(List.of());

    private static final int ROUNDS = 2;

    private final List<Fact> facts;

    Arguments(List<Fact> facts) {
        this.facts = facts;
    }

    /** Simplifies code that will only be called with such arguments. */
    public void assumeIn(RoutineCode code, ProgramAnalysis analysis) {
        for (int round = 0; round < ROUNDS && Propagation.apply(code, analysis, facts); round++) {
            Tidying.apply(code, analysis);
        }
    }

    /** What is known within such code. */
    public Ranges rangesIn(RoutineCode code, ProgramAnalysis analysis) {
        return new Ranges(code, analysis, facts);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Arguments arguments && facts.equals(arguments.facts);
    }

    @Override
    public int hashCode() {
        return facts.hashCode();
    }
}
