package inform.passes.speed;

import inform.ir.RoutineCode;
import inform.passes.Stage;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Puts the routines that a profile shows to be busiest side by side. A small computer pages a Z-code story in from disk,
 * and then needs fewer pages for a turn.
 */
public final class GroupRoutines extends AnalysingPass {
    public GroupRoutines() {
        super(Stage.GROUP_ROUTINES, Levels.SPEED, "Puts the routines that a profile shows to be busy side by side");
    }

    @Override
    protected void run(ProgramAnalysis analysis) {
        if (analysis.code().counts() == null) {
            return;
        }
        Set<RoutineCode> order = new LinkedHashSet<>();
        order.add(Objects.requireNonNull(analysis.code().codeOf(analysis.code().entryPoint())));
        // Those used as values keep their order, and can only move up.
        new Heat(analysis)
                .busiestFirst(analysis).stream()
                        .filter(code -> !analysis.calls().isAddressTaken(code.routine()))
                        .forEach(order::add);
        order.addAll(analysis.code().routines());
        analysis.code().setRoutines(List.copyOf(order));
    }
}
