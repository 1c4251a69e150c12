package inform.options;

import org.jspecify.annotations.Nullable;

/**
 * A request to print a stage of the compile.
 *
 * @param stage what to print
 * @param routine the only routine to print, or null for the whole program
 */
public record Dump(Stage stage, @Nullable String routine) {
    /** Returns whether the routine with this name is to be printed. */
    public boolean covers(String name) {
        return routine == null || routine.equalsIgnoreCase(name);
    }

    /** The stages, in the order in which a program passes through them. */
    public enum Stage {
        TOKENS,
        TREE,
        MODEL,
        IR,
        /** The IR after each pass. */
        PASSES,
        ASM
    }
}
