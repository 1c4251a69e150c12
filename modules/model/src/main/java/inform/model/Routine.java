package inform.model;

import inform.model.tree.Stmt;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A routine. As a value it is the routine's address. It can be referred to before it has a definition. */
public final class Routine extends Value {
    /** Where a definition comes from, which decides what is checked, traced and warned about. */
    public enum Origin {
        GAME,
        /** A file marked {@code System_file}. */
        LIBRARY,
        VENEER
    }

    /**
     * The text of a routine.
     *
     * @param labelCount the labels in the body are numbered from 0 to one below this
     * @param embedded whether it is written inside an object, and so returns false at its end
     * @param traced whether its header has a {@code *}, which prints each call
     * @param listingLevel what {@code Trace assembly} asks for here, or {@link #LISTED_BY_OPTIONS}
     */
    public record Definition(
            List<String> localNames,
            Stmt body,
            int labelCount,
            Origin origin,
            boolean embedded,
            boolean traced,
            int position,
            int endPosition,
            int listingLevel) {
        /** The listing level of a routine that no {@code Trace assembly} directive comes before. */
        public static final int LISTED_BY_OPTIONS = -1;

        /** A definition that is listed only if the options ask. */
        public Definition(
                List<String> localNames,
                Stmt body,
                int labelCount,
                Origin origin,
                boolean embedded,
                boolean traced,
                int position,
                int endPosition) {
            this(localNames, body, labelCount, origin, embedded, traced, position, endPosition, LISTED_BY_OPTIONS);
        }

        /** Whether the arguments stay on the stack, with their number in the first local. */
        public boolean takesStackArguments() {
            return !localNames.isEmpty() && localNames.get(0).equalsIgnoreCase("_vararg_count");
        }
    }

    private final String name;
    private final int id;
    private @Nullable Definition definition;

    Routine(String name, int id) {
        this.name = name;
        this.id = id;
    }

    /** An embedded routine is called {@code object.property}, or {@code Class::property}. */
    public String name() {
        return name;
    }

    /** Counts from 0 with no gaps, so that facts about routines can be kept in arrays. */
    public int id() {
        return id;
    }

    public boolean isDefined() {
        return definition != null;
    }

    /** Whether its definition is the veneer's own, rather than a program's. */
    public boolean isOurs() {
        return definition != null && definition.origin() == Origin.VENEER;
    }

    public Definition definition() {
        return Objects.requireNonNull(definition, name);
    }

    /** Sets or replaces the definition. */
    public void define(Definition newDefinition) {
        definition = newDefinition;
    }

    @Override
    public String toString() {
        return name;
    }

    void saveIn(Snapshot snapshot) {
        Definition savedDefinition = definition;
        snapshot.add(() -> definition = savedDefinition);
    }
}
