package inform.model;

/** The use of a name before its definition. The language treats these more cautiously than names already known. */
public record ForwardReference(Symbol symbol, int position) implements Value {
    @Override
    public Value resolve() {
        return symbol.resolve();
    }

    @Override
    public String toString() {
        return symbol.name();
    }
}
