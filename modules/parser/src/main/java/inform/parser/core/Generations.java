package inform.parser.core;

import inform.model.GameObject;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The object declared last at each depth of the tree, in whatever branch, which is the one that arrows mean. Classes, and
 * any other children of {@code Class}, are never meant, but they count as ancestors.
 */
public final class Generations {
    private final Map<GameObject, Integer> depths = new HashMap<>();
    private final Map<Integer, GameObject> latest = new HashMap<>();

    Generations() {}

    void addAll(Generations other) {
        depths.putAll(other.depths);
        latest.putAll(other.latest);
    }

    /** Notes an object that has been given its parent, if it is to have one. */
    public void add(GameObject object) {
        int depth = depthOf(object);
        depths.put(object, depth);
        if (!object.startsInClass()) {
            latest.put(depth, object);
        }
    }

    /** The last object to have been declared with this many ancestors. */
    public @Nullable GameObject latestAt(int depth) {
        return latest.get(depth);
    }

    private int depthOf(GameObject object) {
        int steps = 0;
        for (GameObject ancestor = object.parent(); ancestor != null; ancestor = ancestor.parent()) {
            steps++;
            Integer known = depths.get(ancestor);
            if (known != null) {
                return known + steps;
            }
        }
        return steps;
    }
}
