package inform.analyzer.analysis;

import inform.analyzer.model.Program;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import inform.analyzer.model.Use;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** The references that lead to routines, and the ways of narrowing them. */
public record CallGraph(List<Reference> edges) {
    public static CallGraph of(Program program) {
        return new CallGraph(program.references()).where(edge -> edge.to().isRoutine());
    }

    public CallGraph where(Predicate<Reference> wanted) {
        return new CallGraph(edges.stream().filter(wanted).toList());
    }

    /** The edges on paths of at most {@code depth} steps from any of the sources to any of the targets; no sources or no targets means any. */
    public CallGraph between(List<Symbol> sources, List<Symbol> targets, int depth) {
        Graph<Symbol, Reference> graph = Program.graphOf(
                Stream.concat(sources.stream(), targets.stream()).toList(), edges);
        Map<Symbol, Integer> fromSource = distances(graph, sources);
        Map<Symbol, Integer> toTarget = distances(new EdgeReversedGraph<>(graph), targets);
        return where(edge -> {
            Integer before = fromSource.get(edge.from());
            Integer after = toTarget.get(edge.to());
            return before != null && after != null && before + 1 + after <= depth;
        });
    }

    private static Map<Symbol, Integer> distances(Graph<Symbol, Reference> graph, List<Symbol> starts) {
        Map<Symbol, Integer> distances = new HashMap<>();
        if (starts.isEmpty()) {
            graph.vertexSet().forEach(vertex -> distances.put(vertex, 0));
        }
        for (Symbol start : starts) {
            BreadthFirstIterator<Symbol, Reference> search = new BreadthFirstIterator<>(graph, start);
            search.forEachRemaining(vertex -> distances.merge(vertex, search.getDepth(vertex), Math::min));
        }
        return distances;
    }

    /** The groups of routines that can each reach all the others, and those that call themselves; largest first. */
    public List<List<Symbol>> cycles() {
        Graph<Symbol, Reference> graph = Program.graphOf(List.of(), edges);
        return new KosarajuStrongConnectivityInspector<>(graph)
                .stronglyConnectedSets().stream()
                        .map(members -> members.stream()
                                .sorted(Comparator.comparing(Symbol::name))
                                .toList())
                        .filter(members -> members.size() > 1 || graph.containsEdge(members.get(0), members.get(0)))
                        .sorted(Comparator.<List<Symbol>>comparingInt(members -> -members.size())
                                .thenComparing(members -> members.get(0).name()))
                        .toList();
    }

    /** The edges that stay inside one of the groups. */
    public CallGraph within(List<List<Symbol>> groups) {
        Map<Symbol, List<Symbol>> groupOf = new HashMap<>();
        groups.forEach(group -> group.forEach(member -> groupOf.put(member, group)));
        return where(edge -> groupOf.containsKey(edge.from()) && groupOf.get(edge.from()) == groupOf.get(edge.to()));
    }

    /** The cycles made of direct calls alone. */
    public List<List<Symbol>> recursion() {
        return where(edge -> edge.use() == Use.CALL).cycles();
    }
}
