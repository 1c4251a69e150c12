package inform.passes.speed;

import inform.ir.Mentions;
import inform.ir.PlayCounts;
import inform.ir.RoutineCode;
import inform.model.Routine;
import inform.passes.flow.FlowGraph;
import inform.passes.whole.CallGraph;
import inform.passes.whole.ProgramAnalysis;
import java.util.Comparator;
import java.util.List;

/** How often each routine runs: by the profile, or else a guess from the loops around its calls and their heat. */
public final class Heat {
    /** Guesses multiply along chains of calls, so their errors do too; each link counts for a little less. */
    private static final double DAMPING = 0.9;

    private static final int RECURSION = 6;

    /** Another play may call what the profile's did not. */
    private static final double UNPLAYED = 0.2;

    private final double[] heat;
    private final double[] steps;

    /** By routine id. */
    private final Weights[] weights;

    public Heat(ProgramAnalysis analysis) {
        heat = new double[analysis.code().program().routines().size()];
        steps = new double[heat.length];
        weights = new Weights[heat.length];
        List<RoutineCode> order = analysis.calls().calleesFirst();
        analysis.inParallel(order.size(), index -> weigh(order.get(index), analysis));
        double[] calls = new double[heat.length];
        for (int index = order.size() - 1; index >= 0; index--) {
            Routine routine = order.get(index).routine();
            PlayCounts counts = analysis.code().counts();
            heat[routine.id()] = counts == null
                    ? guess(routine, calls[routine.id()], analysis.calls())
                    : measure(routine, calls[routine.id()], analysis.calls(), counts);
            steps[routine.id()] *= heat[routine.id()];
            addCalls(order.get(index), calls);
        }
    }

    private void weigh(RoutineCode code, ProgramAnalysis analysis) {
        int id = code.routine().id();
        weights[id] = new Weights(new FlowGraph(code), analysis);
        steps[id] = weights[id].steps();
    }

    private void addCalls(RoutineCode caller, double[] calls) {
        Mentions mentions = caller.mentions();
        Weights own = weightsOf(caller);
        for (int index = 0; index < mentions.size(); index++) {
            if (mentions.isCallee(index)) {
                calls[((Routine) mentions.value(index)).id()] += of(caller) * own.at(mentions.place(index));
            }
        }
    }

    private static double guess(Routine routine, double namedCalls, CallGraph graph) {
        double called = namedCalls + (graph.isAddressTaken(routine) ? 1 : 0);
        return Math.pow(called, DAMPING) * (graph.isRecursive(routine) ? RECURSION : 1);
    }

    /** Inlining takes calls away from what was measured, so the calls that are left are a limit. */
    private static double measure(Routine routine, double namedCalls, CallGraph graph, PlayCounts counts) {
        double unseen = graph.isAddressTaken(routine) ? UNPLAYED : 0;
        if (!counts.knows(routine)) {
            return (namedCalls + unseen) * (graph.isRecursive(routine) ? 2 : 1);
        }
        double measured = counts.calls(routine) + UNPLAYED;
        return graph.isAddressTaken(routine) || graph.isRecursive(routine) ? measured : Math.min(measured, namedCalls);
    }

    /** The routines that may be changed, those that take the most steps first. With a profile, only those that ran. */
    public List<RoutineCode> busiestFirst(ProgramAnalysis analysis) {
        double least = analysis.code().counts() == null ? 0 : 2 * UNPLAYED;
        return analysis.code().routines().stream()
                .filter(code -> !code.isOpaque() && of(code) >= least)
                .sorted(Comparator.comparingDouble(code -> -steps[code.routine().id()]))
                .toList();
    }

    /** Those of them that have a loop. */
    List<RoutineCode> busiestWithLoops(ProgramAnalysis analysis) {
        return busiestFirst(analysis).stream()
                .filter(code -> weightsOf(code).hasLoop())
                .toList();
    }

    /** Of the routine as it was when this was made. */
    public Weights weightsOf(RoutineCode code) {
        return weights[code.routine().id()];
    }

    public double of(RoutineCode code) {
        return heat[code.routine().id()];
    }
}
