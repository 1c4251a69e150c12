package inform.analyzer.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.event.TraversalListenerAdapter;
import org.jgrapht.event.VertexTraversalEvent;
import org.jgrapht.traverse.DepthFirstIterator;

/** Immediate dominators by Cooper, Harvey and Kennedy's iteration, which JGraphT does not offer. */
final class Dominators {
    private static final int UNKNOWN = -1;

    private Dominators() {}

    /** For each vertex that the root reaches, the nearest one that every path to it passes; in reverse postorder. */
    static <V, E> Map<V, V> of(Graph<V, E> graph, V root) {
        List<V> order = reversePostorder(graph, root);
        int[][] predecessors = predecessors(graph, order);
        int[] dominator = new int[order.size()];
        Arrays.fill(dominator, 1, dominator.length, UNKNOWN);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int vertex = 1; vertex < dominator.length; vertex++) {
                int common = commonDominator(predecessors[vertex], dominator);
                changed |= common != dominator[vertex];
                dominator[vertex] = common;
            }
        }
        Map<V, V> result = new LinkedHashMap<>();
        for (int vertex = 1; vertex < dominator.length; vertex++) {
            result.put(order.get(vertex), order.get(dominator[vertex]));
        }
        return result;
    }

    private static int commonDominator(int[] predecessors, int[] dominator) {
        int common = UNKNOWN;
        for (int predecessor : predecessors) {
            if (dominator[predecessor] != UNKNOWN) {
                common = common == UNKNOWN ? predecessor : intersect(common, predecessor, dominator);
            }
        }
        return common;
    }

    private static int intersect(int first, int second, int[] dominator) {
        int left = first;
        int right = second;
        while (left != right) {
            if (left > right) {
                left = dominator[left];
            } else {
                right = dominator[right];
            }
        }
        return left;
    }

    private static <V, E> int[][] predecessors(Graph<V, E> graph, List<V> order) {
        Map<V, Integer> rank = new HashMap<>();
        order.forEach(vertex -> rank.put(vertex, rank.size()));
        return order.stream()
                .map(vertex -> Graphs.predecessorListOf(graph, vertex).stream()
                        .mapToInt(predecessor -> rank.getOrDefault(predecessor, UNKNOWN))
                        .filter(index -> index != UNKNOWN)
                        .toArray())
                .toArray(int[][]::new);
    }

    private static <V, E> List<V> reversePostorder(Graph<V, E> graph, V root) {
        List<V> order = new ArrayList<>();
        DepthFirstIterator<V, E> search = new DepthFirstIterator<>(graph, root);
        search.addTraversalListener(new TraversalListenerAdapter<>() {
            @Override
            public void vertexFinished(VertexTraversalEvent<V> event) {
                order.add(event.getVertex());
            }
        });
        while (search.hasNext()) {
            search.next();
        }
        Collections.reverse(order);
        return order;
    }
}
