package inform.analyzer.story;

import org.jspecify.annotations.Nullable;

/**
 * What is known of an operand.
 *
 * @param constant null unless it is one
 * @param local which of the routine's locals it is, counting from 0, or -1
 */
record Argument(@Nullable Integer constant, int local) {
    static final Argument UNKNOWN = new Argument(null, -1);

    static Argument of(int constant) {
        return new Argument(constant, -1);
    }

    static Argument inLocal(int index) {
        return new Argument(null, index);
    }
}
