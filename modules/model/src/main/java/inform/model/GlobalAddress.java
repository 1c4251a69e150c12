package inform.model;

/** Where a global variable lies in memory. A program that has this can change the variable behind a pass's back. */
public record GlobalAddress(Global global) implements Value {
    @Override
    public String toString() {
        return "#g$" + global;
    }
}
