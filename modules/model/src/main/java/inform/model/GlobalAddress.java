package inform.model;

import org.jspecify.annotations.Nullable;

/** Where a global variable lies in memory. A program that has this can change the variable behind a pass's back. */
public final class GlobalAddress extends Value {
    private final Global global;

    public GlobalAddress(Global global) {
        this.global = global;
    }

    public Global global() {
        return global;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GlobalAddress address && address.global == global;
    }

    @Override
    public int hashCode() {
        return global.number();
    }

    @Override
    public String toString() {
        return "#g$" + global;
    }
}
