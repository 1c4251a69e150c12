package inform.options;

/** What the passes aim for. */
public enum Optimisation {
    /** {@code -O0}: no passes. */
    NONE,
    /** {@code -O1}: whatever is cheap and safe. */
    DEFAULT,
    /** {@code -O2}: the fastest story. */
    SPEED,
    /** {@code -Os}: the smallest story. */
    SIZE;

    /** Returns whether a better story is worth a slower compile. */
    public boolean isThorough() {
        return this == SPEED || this == SIZE;
    }
}
