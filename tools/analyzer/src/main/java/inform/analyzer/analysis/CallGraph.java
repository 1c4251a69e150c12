package inform.analyzer.analysis;

import inform.analyzer.model.Kind;
import inform.analyzer.model.Mention;
import inform.analyzer.model.Program;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import inform.analyzer.model.Use;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** The references that lead to routines, and the ways of narrowing them. */
public record CallGraph(List<Reference> edges) {
    private static final Set<Kind> HOLDERS = Set.of(Kind.GLOBAL, Kind.ARRAY, Kind.CONSTANT, Kind.PROPERTY);
    private static final double INDIRECT_EDGE_LENGTH = 4;
    private static final double POSSIBLE_EDGE_LENGTH = 20;

    public static CallGraph of(Program program) {
        // The actions table already stands for the actions.
        return new CallGraph(program.references())
                .where(edge -> edge.to().isRoutine() && edge.from().kind() != Kind.ACTION);
    }

    /** The same, with the variables, arrays and properties from which code may fetch a routine. */
    public static CallGraph throughData(Program program) {
        List<Reference> edges = new ArrayList<>(of(program).edges());
        program.references().stream()
                .filter(edge -> HOLDERS.contains(edge.to().kind())
                        && !edge.from().kind().isObject())
                .forEach(edges::add);
        Map<Integer, Symbol> properties = program.debug().byNumber(Kind.PROPERTY);
        for (Symbol owner : program.symbols()) {
            for (Mention held : program.mentionsBy(owner)) {
                Symbol property = properties.get(held.property());
                if (property != null && (held.to().isRoutine() || held.to().kind() == Kind.ARRAY)) {
                    edges.add(new Reference(
                            property, held.to(), held.edge().use(), held.edge().possible(), List.of()));
                }
            }
        }
        return new CallGraph(edges.stream().distinct().toList());
    }

    /** The fewest edges from any source to any target, with a leaning towards plain calls; empty if there is no way. */
    public List<Reference> shortestPath(List<Symbol> sources, List<Symbol> targets) {
        Symbol start = Symbol.table("sources");
        Symbol end = Symbol.table("targets");
        List<Reference> all = new ArrayList<>(edges);
        sources.forEach(source -> all.add(new Reference(start, source, Use.CALL)));
        targets.forEach(target -> all.add(new Reference(target, end, Use.CALL)));
        Graph<Symbol, Reference> graph =
                new AsWeightedGraph<>(Program.graphOf(List.of(start, end), all), CallGraph::length, false, false);
        GraphPath<Symbol, Reference> path = DijkstraShortestPath.findPathBetween(graph, start, end);
        return path == null ? List.of() : path.getEdgeList().subList(1, path.getLength() - 1);
    }

    private static double length(Reference edge) {
        return edge.possible() ? POSSIBLE_EDGE_LENGTH : edge.use() == Use.CALL ? 1 : INDIRECT_EDGE_LENGTH;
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
