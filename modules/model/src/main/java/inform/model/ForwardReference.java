package inform.model;

import org.jspecify.annotations.Nullable;

/** The use of a name before its definition. The language treats these more cautiously than names already known. */
public final class ForwardReference extends Value {
    private final Symbol symbol;
    private final int position;

    public ForwardReference(Symbol symbol, int position) {
        this.symbol = symbol;
        this.position = position;
    }

    public Symbol symbol() {
        return symbol;
    }

    public int position() {
        return position;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ForwardReference reference && reference.symbol == symbol;
    }

    @Override
    public int hashCode() {
        return symbol.hashCode();
    }

    @Override
    public Value resolve() {
        return symbol.resolve();
    }

    @Override
    public String toString() {
        return symbol.name();
    }
}
