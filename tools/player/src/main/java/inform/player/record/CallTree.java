package inform.player.record;

import inform.profile.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The chains of calls that plays have made. Routines are known by their addresses. */
final class CallTree {
    private static final int DEEPEST_RECURSION = 200;
    private static final int MOST_NODES = 500_000;

    /** A routine as reached by one chain. */
    static final class Node {
        final @Nullable Node parent;
        final int routine;
        final int index;
        final int depth;
        /** Where a call of each routine leads: to a child, unless the chain has been cut. */
        final Map<Integer, Node> next = new HashMap<>(2);

        long calls;
        long instructions;

        Node(@Nullable Node parent, int routine, int index) {
            this.parent = parent;
            this.routine = routine;
            this.index = index;
            depth = parent == null ? 0 : parent.depth + 1;
        }
    }

    final Node root = new Node(null, -1, Profile.Stack.NO_PARENT);
    final List<Node> nodes = new ArrayList<>();

    Node callee(Node caller, int routine) {
        Node known = caller.next.get(routine);
        if (known == null) {
            known = find(caller, routine);
            caller.next.put(routine, known);
        }
        return known;
    }

    private Node find(Node caller, int routine) {
        for (Node above = caller; above != null; above = caller.depth < DEEPEST_RECURSION ? null : above.parent) {
            if (above.routine == routine) {
                return above;
            }
        }
        if (nodes.size() >= MOST_NODES && caller != root) {
            return callee(root, routine);
        }
        Node node = new Node(caller, routine, nodes.size());
        nodes.add(node);
        return node;
    }
}
