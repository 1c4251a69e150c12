package inform.image;

import inform.model.Value;

/** How many operands of the code are one value. The commonest sort first. */
public record Use(Value value, int count) implements Comparable<Use> {
    @Override
    public int compareTo(Use other) {
        return Integer.compare(other.count, count);
    }
}
