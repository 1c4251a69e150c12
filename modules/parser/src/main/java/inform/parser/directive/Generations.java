package inform.parser.directive;

import inform.model.GameObject;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The object declared last at each depth of the tree, in whatever branch, which is the one that arrows mean. Classes, and
 * any other children of {@code Class}, are never meant, but they count as ancestors.
 */
final class Generations {
    private final Map<GameObject, Integer> depths = new HashMap<>();
    private final Map<Integer, GameObject> latest = new HashMap<>();

    /** Notes an object that has been given its parent, if it is to have one. */
    void add(GameObject object) {
        int depth = depthOf(object);
        depths.put(object, depth);
        if (!object.startsInClass()) {
            latest.put(depth, object);
        }
    }

    /** The last object to have been declared with this many ancestors. */
    @Nullable
    GameObject latestAt(int depth) {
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
