package inform.analyzer.model;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A reference as the evidence gives it, with what decides whether it matters.
 *
 * @param property the number of the property in whose value it lies, or 0
 * @param into the variable, array or property that the value is stored in, if nothing else is done with it
 * @param receiver for a message, the object that it is sent to, if that is a constant
 */
public record Mention(
        Reference edge,
        Set<Access> accesses,
        int property,
        @Nullable Symbol into,
        @Nullable Symbol receiver) {
    public static Mention of(Reference edge, Access access) {
        return new Mention(edge, Set.of(access), 0, null, null);
    }

    public Symbol from() {
        return edge.from();
    }

    public Symbol to() {
        return edge.to();
    }

    public boolean has(Access access) {
        return accesses.contains(access);
    }

    public boolean isMessage() {
        return edge.use() == Use.MESSAGE;
    }
}
