package inform.passes.inline;

import inform.ir.Instruction;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Routine;
import inform.passes.BuiltInPass;
import inform.passes.Stage;
import inform.passes.code.Instructions;
import inform.passes.code.NewRoutines;
import inform.passes.code.Renaming;
import inform.passes.code.Sizes;
import inform.passes.flow.FlowGraph;
import inform.passes.speed.Budget;
import inform.passes.speed.Heat;
import inform.passes.speed.Weights;
import inform.passes.values.Arguments;
import inform.passes.values.Ranges;
import inform.passes.values.Tidying;
import inform.passes.whole.ProgramAnalysis;
import inform.spi.CompileContext;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Carries facts across calls. Where busy calls are known to pass an object or a constant, they get a version of their
 * routine that relies on that, and so checks less.
 */
public final class SpecialiseRoutines extends BuiltInPass {
    private static final double SHARE_OF_CODE = 0.015;
    private static final int MAX_INSTRUCTIONS = 1500;
    private static final int MAX_TRIALS = 80;

    /** What a version knows, it can pass on to the next. */
    private static final int ROUNDS = 3;

    private record Wish(RoutineCode callee, Arguments arguments) {}

    private record Site(RoutineCode caller, int index, double heat) {}

    private record Version(Wish wish, RoutineCode body, List<Site> sites, double saved, int bytes) {}

    public SpecialiseRoutines() {
        super(
                Stage.SPECIALISE_ROUTINES,
                Levels.SPEED,
                "Gives busy calls a version of their routine that knows their arguments");
    }

    @Override
    public void run(ProgramCode code, Target target, CompileContext context) {
        // It would make the most of guesses about heat, and they are not good enough.
        if (code.counts() == null) {
            return;
        }
        Map<Routine, Wish> made = new LinkedHashMap<>();
        for (int round = 0, before = -1; round < ROUNDS && made.size() > before; round++) {
            before = made.size();
            ProgramAnalysis analysis = new ProgramAnalysis(code, target, context);
            specialise(analysis, made);
            analysis.dropUnusedRoutines();
        }
    }

    private static void specialise(ProgramAnalysis analysis, Map<Routine, Wish> made) {
        Budget budget = new Budget(analysis, SHARE_OF_CODE);
        Map<Wish, Routine> existing = new HashMap<>();
        made.forEach((routine, wish) -> existing.put(wish, routine));
        Map<Wish, List<Site>> wishes = wishes(analysis, made);
        // Every version is worked out before any call is changed, since the analysis knows nothing of new routines.
        List<Version> versions = wishes.entrySet().stream()
                .sorted(Comparator.comparingDouble(wish -> -heatOf(wish.getValue())))
                .limit(MAX_TRIALS)
                .map(wish -> version(wish.getKey(), wish.getValue(), analysis))
                .sorted(Comparator.comparingDouble(version -> -version.saved() / version.bytes()))
                .toList();
        for (Version version : versions) {
            Routine routine = existing.get(version.wish());
            if (routine == null || analysis.code().codeOf(routine) == null) {
                routine = budget.buy(version.saved(), version.bytes()) ? define(version, analysis.code()) : null;
            }
            if (routine != null) {
                made.put(routine, version.wish());
                redirect(version.sites(), routine);
            }
        }
    }

    private static Map<Wish, List<Site>> wishes(ProgramAnalysis analysis, Map<Routine, Wish> made) {
        Map<Wish, List<Site>> wishes = new LinkedHashMap<>();
        Heat heat = new Heat(analysis);
        for (RoutineCode caller : heat.busiestFirst(analysis)) {
            if (!Tidying.isThoroughOn(caller)) {
                continue;
            }
            FlowGraph graph = new FlowGraph(caller);
            Weights weights = new Weights(graph, analysis);
            Wish own = made.get(caller.routine());
            Ranges ranges = (own == null ? Arguments.UNKNOWN : own.arguments()).rangesIn(caller, analysis);
            for (int block = 0; block < graph.size(); block++) {
                double runs = heat.of(caller) * weights.of(block);
                for (int index = graph.start(block); index < graph.end(block) && runs >= 1; index++) {
                    RoutineCode callee = calleeOf(graph.instruction(index), analysis);
                    Arguments arguments = callee == null || made.containsKey(callee.routine())
                            ? Arguments.UNKNOWN
                            : ranges.argumentsAt(index);
                    if (callee != null && !arguments.equals(Arguments.UNKNOWN)) {
                        wishes.computeIfAbsent(new Wish(callee, arguments), wish -> new ArrayList<>())
                                .add(new Site(caller, index, runs));
                    }
                }
            }
        }
        return wishes;
    }

    /** Null unless the call names a routine that could have a second version. */
    private static @Nullable RoutineCode calleeOf(Instruction call, ProgramAnalysis analysis) {
        Routine routine = Instructions.callee(call);
        RoutineCode callee = routine == null ? null : analysis.code().codeOf(routine);
        boolean fit = callee != null
                && !callee.isOpaque()
                && !callee.routine().definition().takesStackArguments()
                && !analysis.calls().mayBeAccelerated(callee.routine())
                && callee.routine() != analysis.code().entryPoint()
                && callee.instructions().size() <= MAX_INSTRUCTIONS;
        return fit ? callee : null;
    }

    private static double heatOf(List<Site> sites) {
        return sites.stream().mapToDouble(Site::heat).sum();
    }

    private static Version version(Wish wish, List<Site> sites, ProgramAnalysis analysis) {
        RoutineCode body = new RoutineCode(wish.callee().routine());
        body.setLocalNames(wish.callee().localNames());
        body.setInstructions(Renaming.labels(wish.callee().instructions(), body));
        wish.arguments().assumeIn(body, analysis);
        double saved = heatOf(sites) * (Weights.steps(wish.callee(), analysis) - Weights.steps(body, analysis));
        return new Version(wish, body, sites, saved, Sizes.of(body, analysis.machine()));
    }

    private static Routine define(Version version, ProgramCode code) {
        Routine original = version.wish().callee().routine();
        int declared = original.definition().localNames().size();
        RoutineCode copy = NewRoutines.define(
                code.program(),
                original.name() + "__",
                original,
                declared,
                version.body().instructions());
        copy.setLocalNames(version.body().localNames());
        code.add(copy);
        return copy.routine();
    }

    private static void redirect(List<Site> sites, Routine routine) {
        for (Site site : sites) {
            List<Instruction> instructions = new ArrayList<>(site.caller().instructions());
            instructions.set(site.index(), Instructions.withOperand(instructions.get(site.index()), 0, routine));
            site.caller().setInstructions(instructions);
        }
    }
}
