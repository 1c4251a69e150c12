package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.PlayCounts;
import inform.model.Routine;
import inform.passes.flow.FlowGraph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Corrects the guessed weights of one routine's blocks by a profile. Inlined code was counted for all its routine's
 * callers together, so its counts are scaled to the place where it now stands.
 */
final class Measurement {
    /** The guess counts as this many calls, so that it decides about code that seldom ran. */
    private static final double PRIOR = 0.5;

    /** A routine whose code is being passed through, how often it is entered, and the one that it was inlined in. */
    private record Source(
            Routine routine, double entries, @Nullable Source outer) {}

    /** How things stand at the end of a block. */
    private record Exit(double weight, @Nullable Source source, double correction) {}

    private final PlayCounts counts;
    private @Nullable Source source;
    private double latest;

    Measurement(PlayCounts counts) {
        this.counts = counts;
    }

    void correct(double[] weights, FlowGraph graph) {
        // For each block: the most that can flow into it, and the busiest block that leads to it from above.
        double[] inflow = new double[weights.length];
        @Nullable Exit[] busiest = new Exit[weights.length];
        for (int block = 0; block < weights.length; block++) {
            if (graph.taken(block) != FlowGraph.NONE && graph.taken(block) <= block) {
                inflow[graph.taken(block)] = Double.POSITIVE_INFINITY;
            }
        }
        inflow[0] += 1;
        busiest[0] = new Exit(1, null, 1);
        for (int block = 0; block < weights.length; block++) {
            Exit before = busiest[block];
            double guess = weights[block];
            if (guess == 0 || before == null) {
                continue;
            }
            source = before.source;
            latest = before.weight;
            double measured = measure(graph.instructions(block), guess);
            // A block within a statement has that statement's count, but cannot run more often than those before it.
            double weight = Math.min(inflow[block], measured < 0 ? guess * before.correction : measured);
            weights[block] = Math.max(Double.MIN_NORMAL, weight);
            Exit exit = new Exit(weight, source, weight / guess);
            for (int successor : new int[] {graph.next(block), graph.taken(block)}) {
                if (successor > block) {
                    inflow[successor] += weight;
                    Exit rival = busiest[successor];
                    busiest[successor] = rival == null || rival.weight < weight ? exit : rival;
                }
            }
        }
    }

    /** The least of its statements' counts, for each call; negative if none is known. */
    private double measure(List<Instruction> block, double guess) {
        double least = -1;
        for (Instruction instruction : block) {
            PlayCounts.Statement statement = instruction.op() == Op.LABEL ? null : counts.of(instruction);
            if (statement != null) {
                double share =
                        (statement.count() + PRIOR * Math.min(1, guess)) / (counts.calls(statement.routine()) + PRIOR);
                latest = enter(statement.routine()).entries * share;
                least = least < 0 ? latest : Math.min(least, latest);
            }
        }
        return least;
    }

    private Source enter(Routine routine) {
        Source found = source;
        while (found != null && found.routine != routine) {
            found = found.outer;
        }
        source = found != null ? found : new Source(routine, latest, source);
        return source;
    }
}
