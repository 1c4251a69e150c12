package inform.analyzer.analysis;

import inform.analyzer.model.Kind;
import inform.analyzer.model.Program;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import inform.analyzer.model.Use;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;

/** What the program's roots keep alive, and by which chain. */
public final class Liveness {
    /** A chain of certain edges explains more than a shorter one that may be a coincidence. */
    private static final double POSSIBLE_EDGE_WEIGHT = 1000;

    /** And one of plain uses more than one that only might find the thing. */
    private static final double VAGUE_EDGE_WEIGHT = 20;

    private final Symbol root = Symbol.table("roots");
    private final Set<Symbol> live;
    private final Graph<Symbol, Reference> graph;
    private final SingleSourcePaths<Symbol, Reference> paths;

    /** @param kept names to treat as further roots */
    public Liveness(Program program, List<NamePattern> kept) {
        List<Symbol> roots = program.symbols().stream()
                .filter(symbol ->
                        isRoot(program, symbol) || kept.stream().anyMatch(name -> name.matches(symbol.name())))
                .toList();
        Reach reach = new Reach(program, root, roots);
        live = reach.live();
        graph = Program.graphOf(List.of(root), reach.edges());
        paths = new DijkstraShortestPath<>(new AsWeightedGraph<>(graph, Liveness::weight, false, false)).getPaths(root);
    }

    /** Whatever cannot be judged has to be taken as used: without exact references, that is all the data. */
    private static boolean isRoot(Program program, Symbol symbol) {
        if (!program.isExact()) {
            return symbol.kind().isData();
        }
        if (symbol.kind() == Kind.OBJECT && !program.knowsAccesses()) {
            return program.mentionsBy(symbol).stream()
                    .anyMatch(mention -> mention.to().name().equalsIgnoreCase(ObjectPaths.FLOATING_PROPERTY));
        }
        return symbol.isVeneer() && !symbol.isRoutine();
    }

    private static double weight(Reference edge) {
        if (edge.possible()) {
            return POSSIBLE_EDGE_WEIGHT;
        }
        return edge.use() == Use.SEARCH || edge.use() == Use.COUNT ? VAGUE_EDGE_WEIGHT : 1;
    }

    public boolean isLive(Symbol symbol) {
        return live.contains(symbol);
    }

    /** The shortest chain from a root to the symbol; empty for a root itself and for what is dead. */
    public List<Reference> chain(Symbol symbol) {
        if (!isLive(symbol)) {
            return List.of();
        }
        List<Reference> edges = paths.getPath(symbol).getEdgeList();
        return edges.subList(1, edges.size());
    }

    /** The immediate dominator of each live symbol that is not a root, parents before their children. */
    Map<Symbol, Symbol> dominators() {
        Map<Symbol, Symbol> dominators = Dominators.of(graph, root);
        dominators.values().removeIf(dominator -> dominator == root);
        return dominators;
    }
}
