package inform.analyzer.model;

import org.jspecify.annotations.Nullable;

/**
 * A named thing in the program. Names can repeat, so a symbol is equal only to itself.
 *
 * @param artificial whether the compiler made the name up
 * @param value what the name stands for in code: a number, or a packed or plain address
 * @param original what {@code Origsource} says of it
 */
public record Symbol(
        Kind kind,
        String name,
        boolean artificial,
        Place place,
        @Nullable Place original,
        int value,
        Extent extent) {
    /** Where a symbol lies in the story file, and the size of its elements if it is an array. */
    public record Extent(int address, int bytes, int elementBytes) {
        public static final Extent NONE = new Extent(0, 0, 0);
    }

    public static Symbol table(String name) {
        return new Symbol(Kind.TABLE, name, true, Place.VENEER, null, 0, Extent.NONE);
    }

    public Symbol placedAt(Place newPlace, @Nullable Place newOriginal) {
        return new Symbol(kind, name, artificial, newPlace, newOriginal, value, extent);
    }

    public boolean isTable() {
        return kind == Kind.TABLE;
    }

    public boolean isTable(String tableName) {
        return isTable() && name.equals(tableName);
    }

    /** Whether the compiler supplies it. */
    public boolean isVeneer() {
        return place.origin() == Origin.VENEER;
    }

    /** Whether this is a routine that the optimiser made of code from others. */
    public boolean isGenerated() {
        return isRoutine() && artificial && isGenerated(name);
    }

    public static boolean isGenerated(String routineName) {
        return routineName.startsWith("Shared__") && routineName.matches("Shared__\\d+");
    }

    public int address() {
        return extent.address();
    }

    public boolean isRoutine() {
        return kind == Kind.ROUTINE;
    }

    /** Whether this is a routine that the compiler left out of the story. */
    public boolean isStripped() {
        return isRoutine() && address() == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
