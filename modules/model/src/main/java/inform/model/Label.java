package inform.model;

import org.jspecify.annotations.Nullable;

/** A place in a routine that code can jump to. Labels compare by identity. */
public final class Label {
    /** A conditional branch to this returns false from the routine. */
    public static final Label RETURN_FALSE = new Label(-1, "rfalse");

    /** A conditional branch to this returns true from the routine. */
    public static final Label RETURN_TRUE = new Label(-2, "rtrue");

    private final int id;
    private final @Nullable String name;

    public Label(int id, @Nullable String name) {
        this.id = id;
        this.name = name;
    }

    /** Counts from 0 within the routine; negative for the two that return. */
    public int id() {
        return id;
    }

    public boolean returns() {
        return id < 0;
    }

    @Override
    public String toString() {
        return name != null ? name : "L" + id;
    }
}
