package inform.model;

/** An address plus a known number. */
public record Displaced(Value base, int offset) implements Value {
    @Override
    public Value resolve() {
        return new Displaced(base.resolve(), offset);
    }

    @Override
    public String toString() {
        return "(" + base + "+" + offset + ")";
    }
}
