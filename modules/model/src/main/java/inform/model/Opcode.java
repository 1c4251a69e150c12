package inform.model;

import java.util.Set;

/**
 * A machine instruction, as inline assembly sees it.
 *
 * @param encoding whatever the back end needs to write it; nothing else looks at this
 * @param minLoads the fewest operands that it reads, not counting its branch target
 * @param stores how many results it writes: 0, 1 or 2
 */
public record Opcode(String name, int encoding, int minLoads, int maxLoads, int stores, Set<Trait> traits) {
    /** What the parser and the passes must know. Any instruction may also change any global or memory. */
    public enum Trait {
        /** It takes {@code ?label}, and may go there. */
        BRANCHES,
        /** The branch target may be written as an ordinary last operand instead, giving an offset. */
        COMPUTED_BRANCH,
        /** Its only operand is a label, and it always goes there. */
        JUMPS,
        /** The next instruction is not reached from it. */
        ENDS_FLOW,
        /** Its only operand is a string literal, held in the code. */
        INLINE_TEXT,
        /** Its first operand names a variable, which it may read and write. */
        NAMES_VARIABLE,
        /** A result may be the constant 0, which throws it away. */
        MAY_DISCARD,
        /** It uses the stack or the call frame beyond what its operands show, or it returns from the routine. */
        USES_FRAME,
        /** Its result is the depth of the stack, which shows the size of every caller's frame. */
        MEASURES_STACK,
        /** Its effects are unknown, or depend on the code's addresses: the routine must be left as written. */
        OPAQUE
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    @Override
    public String toString() {
        return "@" + name;
    }
}
