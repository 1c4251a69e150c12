package inform.ir;

import java.util.Set;

/**
 * How a line of assembly bears on a program's {@link Exposure}.
 *
 * @param parts what it exposes, whatever its operands are
 * @param access what it does at the address that it is given
 * @param base which of its operands is that address
 * @param index which counts entries from there, or {@link #ONWARDS}
 * @param width the bytes in an entry
 */
public record Reach(Set<Exposure.Part> parts, Access access, int base, int index, int width) {
    /** In place of an index: it may go any distance from the address. */
    public static final int ONWARDS = -1;

    /** It exposes nothing, and touches no memory that could be the header. */
    public static final Reach NOTHING = exposing();

    /** What is done at an address. */
    public enum Access {
        NONE,
        /** An entry is read into the result. */
        LOAD,
        /** Memory is written, or copied to somewhere else. */
        OTHER,
        /** It is decoded as text. */
        PRINT
    }

    public static Reach exposing(Exposure.Part... parts) {
        return new Reach(Set.of(parts), Access.NONE, 0, ONWARDS, 1);
    }

    /** Of an instruction that works on a block of memory, from the address in this operand. */
    public static Reach block(Access access, int base) {
        return new Reach(Set.of(), access, base, ONWARDS, 1);
    }

    /** Of an instruction whose first operands are an array and an index. */
    public static Reach entry(Access access, int width) {
        return new Reach(Set.of(), access, 0, 1, width);
    }
}
