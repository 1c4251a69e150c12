package inform.analyzer.play;

import inform.analyzer.format.Text;
import inform.profile.Profile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The chains of calls that a profile recorded, with the instructions run under each. */
public final class CallTree {
    /** One routine's calls of another, and the instructions run under them. */
    public record Edge(String from, String to, long calls, long instructions) {
        Edge plus(Edge other) {
            return new Edge(from, to, calls + other.calls, instructions + other.instructions);
        }
    }

    private final List<Profile.Stack> stacks;
    private final long[] totals;
    private final Map<Integer, List<Integer>> children = new HashMap<>();
    private final BitSet outermost = new BitSet();
    private final Map<String, Long> totalsByRoutine = new HashMap<>();

    public CallTree(Profile profile) {
        stacks = profile.stacks();
        totals = stacks.stream().mapToLong(Profile.Stack::instructions).toArray();
        for (int node = stacks.size() - 1; node >= 0; node--) {
            int parent = stacks.get(node).parent();
            children.computeIfAbsent(parent, unused -> new ArrayList<>()).add(node);
            if (parent != Profile.Stack.NO_PARENT) {
                totals[parent] += totals[node];
            }
        }
        findOutermost();
        outermost.stream().forEach(node -> totalsByRoutine.merge(name(node), totals[node], Long::sum));
    }

    /** Under recursion only a routine's outermost nodes count, or the same instructions would count twice. */
    private void findOutermost() {
        Set<String> active = new HashSet<>();
        // A node's complement stands for leaving it.
        Deque<Integer> pending = new ArrayDeque<>(childrenOf(Profile.Stack.NO_PARENT));
        while (!pending.isEmpty()) {
            int node = pending.pop();
            if (node < 0) {
                active.remove(name(~node));
                continue;
            }
            if (active.add(name(node))) {
                outermost.set(node);
                pending.push(~node);
            }
            childrenOf(node).forEach(pending::push);
        }
    }

    public List<Integer> childrenOf(int node) {
        return children.getOrDefault(node, List.of());
    }

    public String name(int node) {
        return stacks.get(node).routine();
    }

    public long totalOf(int node) {
        return totals[node];
    }

    /** The instructions of a routine and of all that it called. */
    public long totalOf(String routine) {
        return totalsByRoutine.getOrDefault(routine, 0L);
    }

    /** The calls between the routines that are shown, straight through any that are not. */
    public List<Edge> edges(Predicate<String> shown) {
        Map<List<String>, Edge> edges = new LinkedHashMap<>();
        int[] shownAbove = new int[stacks.size()];
        for (int node = 0; node < stacks.size(); node++) {
            int parent = stacks.get(node).parent();
            int caller = parent == Profile.Stack.NO_PARENT || shown.test(name(parent)) ? parent : shownAbove[parent];
            shownAbove[node] = caller;
            if (caller != Profile.Stack.NO_PARENT && shown.test(name(node))) {
                Edge edge = new Edge(
                        name(caller), name(node), stacks.get(node).calls(), outermost.get(node) ? totals[node] : 0);
                edges.merge(List.of(edge.from(), edge.to()), edge, Edge::plus);
            }
        }
        return List.copyOf(edges.values());
    }

    /** A line for each chain, as flamegraph.pl and speedscope read: the names between semicolons, and a count. */
    public String folded() {
        StringBuilder lines = new StringBuilder();
        for (int node = 0; node < stacks.size(); node++) {
            if (stacks.get(node).instructions() > 0) {
                Deque<String> chain = new ArrayDeque<>();
                for (int step = node;
                        step != Profile.Stack.NO_PARENT;
                        step = stacks.get(step).parent()) {
                    chain.push(Text.printable(name(step)).replace(';', ','));
                }
                lines.append(String.join(";", chain))
                        .append(' ')
                        .append(stacks.get(node).instructions())
                        .append('\n');
            }
        }
        return lines.toString();
    }
}
