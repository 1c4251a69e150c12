package inform.model;

import org.jspecify.annotations.Nullable;

/** An address plus a known number. */
public final class Displaced extends Value {
    private final Value base;
    private final int offset;

    public Displaced(Value base, int offset) {
        this.base = base;
        this.offset = offset;
    }

    public Value base() {
        return base;
    }

    public int offset() {
        return offset;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Displaced sum && sum.base.equals(base) && sum.offset == offset;
    }

    @Override
    public int hashCode() {
        return base.hashCode() + offset;
    }

    @Override
    public Value resolve() {
        return new Displaced(base.resolve(), offset);
    }

    @Override
    public String toString() {
        return "(" + base + "+" + offset + ")";
    }
}
