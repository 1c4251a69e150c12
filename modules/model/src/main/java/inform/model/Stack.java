package inform.model;

/** The machine's stack: writing pushes and reading pops. It is {@code sp} in assembly, and holds the IR's temporaries. */
public final class Stack extends Variable {
    public static final Stack TOP = new Stack();

    private Stack() {}

    @Override
    public String toString() {
        return "sp";
    }
}
