package inform.glulx.code;

import inform.model.Value;

/** How many operands of the code are one value. The commonest sort first. */
public final class Use implements Comparable<Use> {
    private final Value value;
    private int count;

    Use(Value value) {
        this.value = value;
    }

    public Value value() {
        return value;
    }

    public int count() {
        return count;
    }

    void add() {
        count++;
    }

    @Override
    public int compareTo(Use other) {
        return Integer.compare(other.count, count);
    }
}
