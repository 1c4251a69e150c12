package inform.analyzer.analysis;

import inform.analyzer.format.Text;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import java.util.List;
import java.util.function.Predicate;

/**
 * A question about the call graph. No sources or no targets means any.
 *
 * @param wanted the edges that the answer may use
 */
public record CallQuery(List<Symbol> sources, List<Symbol> targets, int depth, Predicate<Reference> wanted) {
    /**
     * The answer.
     *
     * @param path the shortest, if the question has both ends
     * @param remark what the edges do not show, such as why there are none; or nothing
     */
    public record Result(CallGraph calls, List<Reference> path, String remark) {}

    private static final int NAMES_SHOWN = 4;

    public Result answer(Usage usage) {
        CallGraph calls = narrow(CallGraph.of(usage.program()));
        if (!calls.edges().isEmpty()) {
            return new Result(calls, calls.shortestPath(sources, targets), "");
        }
        CallGraph throughData = CallGraph.throughData(usage.program());
        CallGraph indirect = sources.isEmpty() || targets.isEmpty() ? calls : narrow(throughData);
        if (!indirect.edges().isEmpty()) {
            return new Result(
                    indirect,
                    indirect.shortestPath(sources, targets),
                    "No path is made of calls alone. These pass through the data that holds a routine.");
        }
        return new Result(calls, List.of(), whyEmpty(usage, throughData));
    }

    private CallGraph narrow(CallGraph graph) {
        return graph.where(wanted).between(sources, targets, depth);
    }

    private String whyEmpty(Usage usage, CallGraph throughData) {
        CallGraph all = sources.isEmpty() || targets.isEmpty() ? CallGraph.of(usage.program()) : throughData;
        List<Reference> unlimited = all.where(wanted).shortestPath(sources, targets);
        if (!unlimited.isEmpty()) {
            return "The shortest path has " + Text.count(unlimited.size(), "edge") + ", more than --depth allows.";
        }
        if (!all.between(sources, targets, Integer.MAX_VALUE).edges().isEmpty()) {
            return "There are such edges, but the options leave them all out.";
        }
        if (targets.isEmpty()) {
            return sources.isEmpty() ? "The program has no calls." : "No call is made by " + names(sources) + ".";
        }
        Symbol target = targets.get(0);
        if (usage.isUnused(target)) {
            return target.name() + " is unused: "
                    + Reason.of(usage, target, NAMES_SHOWN).words() + ".";
        }
        if (!target.isRoutine()) {
            return target.name() + " is not a routine; 'why " + target.name() + "' shows what uses it.";
        }
        return "Nothing leads from " + names(sources) + " to " + target.name() + ", which is used by "
                + names(usage.referrers(target)) + ".";
    }

    private static String names(List<Symbol> symbols) {
        return symbols.isEmpty()
                ? "a table"
                : Text.list(symbols.stream().map(Symbol::name).toList(), NAMES_SHOWN);
    }
}
