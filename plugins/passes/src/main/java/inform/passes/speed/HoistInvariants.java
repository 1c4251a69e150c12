package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.RoutineCode;
import inform.model.Local;
import inform.passes.Stage;
import inform.passes.code.Instructions;
import inform.passes.code.Sizes;
import inform.passes.flow.FlowGraph;
import inform.passes.inline.Inlining;
import inform.passes.locals.Allocation;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Computes before a loop what would come out the same on every turn. */
public final class HoistInvariants extends AnalysingPass {
    private static final double SHARE_OF_CODE = 0.02;
    private static final int MAX_PER_ROUTINE = 12;

    public HoistInvariants() {
        super(Stage.HOIST_INVARIANTS, Levels.SPEED, "Moves unchanging calculations out of loops");
    }

    @Override
    protected void run(ProgramAnalysis analysis) {
        Inlining attempts = new Inlining(analysis);
        Budget budget = new Budget(analysis, SHARE_OF_CODE);
        for (RoutineCode code : new Heat(analysis).busiestWithLoops(analysis)) {
            hoistAll(code, attempts, budget, analysis);
        }
    }

    static void hoistAll(RoutineCode code, Inlining attempts, Budget budget, ProgramAnalysis analysis) {
        boolean going = analysis.mayChangeFrames() && code.localNames().size() < Local.LIMIT - 1;
        for (int count = 0; going && count < MAX_PER_ROUTINE; count++) {
            Runnable hoisting = find(code, analysis);
            int before = Sizes.of(code, analysis.machine());
            going = hoisting != null
                    && attempts.attempt(
                            code, hoisting, result -> budget.spend(Sizes.of(result, analysis.machine()) - before));
        }
    }

    /** The change that hoists one instruction, from the last loop that has one. */
    private static @Nullable Runnable find(RoutineCode code, ProgramAnalysis analysis) {
        FlowGraph graph = new FlowGraph(code);
        Weights weights = new Weights(graph, analysis);
        for (int head = graph.size() - 1; head >= 0; head--) {
            Loop loop = Loop.at(head, graph, weights);
            int index = loop == null ? -1 : loop.findInvariant(analysis);
            if (loop != null && index >= 0) {
                return () -> hoist(code, index, loop.start());
            }
        }
        return null;
    }

    private static void hoist(RoutineCode code, int index, int loopStart) {
        List<String> names = new ArrayList<>(code.localNames());
        Local holder = Local.of(names.size());
        names.add(Allocation.TEMPORARY);
        code.setLocalNames(names);
        List<Instruction> instructions = new ArrayList<>(code.instructions());
        Instruction invariant = instructions.get(index);
        instructions.set(
                index, Instructions.copy(holder, Objects.requireNonNull(invariant.result()), invariant.position()));
        instructions.add(loopStart, invariant.withResult(holder));
        code.setInstructions(instructions);
    }
}
