package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Label;
import inform.passes.Stage;
import inform.passes.code.Renaming;
import inform.passes.code.Sizes;
import inform.passes.flow.FlowGraph;
import inform.passes.values.Tidying;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Play goes on after a failed check, so the code that follows can assume nothing. This gives a busy routine a second
 * copy to carry on in after an error. In the first, whatever has been checked stays known.
 */
public final class SeparateErrorPaths extends AnalysingPass {
    private static final double SHARE_OF_CODE = 0.06;
    private static final int MAX_INSTRUCTIONS = 600;

    private record Version(RoutineCode code, RoutineCode copy, int growth, double worth) {}

    public SeparateErrorPaths() {
        super(Stage.SEPARATE_ERROR_PATHS, Levels.SPEED, "Lets busy routines assume that the checks so far have passed");
    }

    @Override
    protected void run(ProgramAnalysis analysis) {
        Heat heat = new Heat(analysis);
        Budget budget = new Budget(analysis, SHARE_OF_CODE);
        Map<RoutineCode, Version> versions = Collections.synchronizedMap(new HashMap<>());
        analysis.forEachRoutine(code -> {
            Version version = code.instructions().size() <= MAX_INSTRUCTIONS ? attempt(code, heat, analysis) : null;
            if (version != null) {
                versions.put(code, version);
            }
        });
        List<Version> best = new ArrayList<>(versions.values());
        best.sort(Comparator.comparingDouble((Version version) -> -version.worth())
                .thenComparingInt(version -> version.code().routine().id()));
        for (Version version : best) {
            if (version.worth() >= budget.leastWorth() && budget.spend(version.growth())) {
                version.code().setInstructions(Renaming.labels(version.copy().instructions(), version.code()));
            }
        }
    }

    private static @Nullable Version attempt(RoutineCode code, Heat heat, ProgramAnalysis analysis) {
        FlowGraph graph = new FlowGraph(code);
        Weights weights = heat.weightsOf(code);
        if (IntStream.range(1, graph.size()).noneMatch(weights::isRare)) {
            return null;
        }
        RoutineCode copy = new RoutineCode(code.routine());
        copy.setLocalNames(code.localNames());
        List<Instruction> doubled = withSlowCopy(code, graph, weights);
        copy.setInstructions(Renaming.labels(doubled, copy));
        Tidying.apply(copy, analysis);
        double saved = (weights.steps() - Weights.steps(copy, analysis)) * heat.of(code);
        int growth = Sizes.of(copy, analysis.machine()) - Sizes.of(code, analysis.machine());
        return saved > 0 && Sizes.of(copy, analysis.machine()) <= Sizes.MAX_GROWN_ROUTINE
                ? new Version(code, copy, growth, saved / Math.max(1, growth))
                : null;
    }

    /** The routine with each rare block replaced by a jump into the copy that follows it. */
    private static List<Instruction> withSlowCopy(RoutineCode code, FlowGraph graph, Weights weights) {
        List<Instruction> fast = new ArrayList<>();
        List<Instruction> slow = new ArrayList<>();
        Map<Label, Label> labels = new HashMap<>();
        for (int block = 0; block < graph.size(); block++) {
            List<Instruction> instructions = graph.instructions(block);
            if (block > 0 && weights.isRare(block)) {
                Label entry = code.newLabel();
                int position = instructions.get(0).position();
                instructions.stream()
                        .filter(instruction -> instruction.op() == Op.LABEL)
                        .forEach(fast::add);
                fast.add(Instruction.jump(entry, position));
                slow.add(Instruction.label(entry, position));
            } else {
                fast.addAll(instructions);
            }
            instructions.forEach(instruction -> slow.add(Renaming.labels(instruction, labels, code)));
        }
        fast.addAll(slow);
        return fast;
    }
}
