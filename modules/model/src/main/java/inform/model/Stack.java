package inform.model;

/** The machine's stack: writing pushes and reading pops. It is {@code sp} in assembly, and holds the IR's temporaries. */
public enum Stack implements Variable {
    TOP;

    @Override
    public String toString() {
        return "sp";
    }
}
