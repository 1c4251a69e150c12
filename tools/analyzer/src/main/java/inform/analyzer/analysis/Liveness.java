package inform.analyzer.analysis;

import inform.analyzer.model.Program;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import inform.analyzer.model.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;

/**
 * What the program's roots keep alive, and by which chain. The roots are the start of play and all the story's data,
 * since code can reach data that it never names: with {@code objectloop}, or past the end of an array.
 */
public final class Liveness {
    /** A chain of certain edges explains more than a shorter one that may be a coincidence. */
    private static final double POSSIBLE_EDGE_WEIGHT = 1000;

    private final Symbol root = Symbol.table("roots");
    private final Graph<Symbol, Reference> graph;
    private final SingleSourcePaths<Symbol, Reference> paths;

    /** @param kept names to treat as further roots */
    public Liveness(Program program, List<NamePattern> kept) {
        List<Reference> edges = new ArrayList<>();
        for (Symbol symbol : program.symbols()) {
            if (symbol.kind().isData() || kept.stream().anyMatch(name -> name.matches(symbol.name()))) {
                edges.add(new Reference(root, symbol, Use.NAME, false));
            }
        }
        program.references().stream().filter(Liveness::keepsAlive).forEach(edges::add);
        graph = Program.graphOf(program.symbols(), edges);
        graph.addVertex(root);
        paths = new DijkstraShortestPath<>(
                        new AsWeightedGraph<>(graph, edge -> edge.possible() ? POSSIBLE_EDGE_WEIGHT : 1, false, false))
                .getPaths(root);
    }

    /** A message reaches only what an object already holds, and merely naming a routine can never run it. */
    private static boolean keepsAlive(Reference edge) {
        return edge.use() != Use.MESSAGE
                && !(edge.use() == Use.NAME && edge.to().isRoutine());
    }

    public boolean isLive(Symbol symbol) {
        return paths.getPath(symbol) != null;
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
