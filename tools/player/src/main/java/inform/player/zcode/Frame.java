package inform.player.zcode;

import org.jspecify.annotations.Nullable;

/**
 * A running routine. Its locals and then its pushed values lie on the machine's stack, from {@code base}.
 *
 * @param store the variable that takes its result, {@link Instruction#DISCARD} or {@link #INTERRUPT}
 * @param depth 0 for the code that play begins with, which has no caller
 */
record Frame(@Nullable Frame caller, int returnAddress, int store, int arguments, int base, int locals, int depth) {
    static final int INTERRUPT = -2;

    static Frame first() {
        return new Frame(null, 0, Instruction.DISCARD, 0, 0, 0, 0);
    }
}
