package inform.glulx.code;

/** Glulx's addressing modes. An operand's mode is one of the bases plus the code of its width. */
final class Modes {
    static final int CONSTANT = 0x0;
    static final int MEMORY = 0x4;
    static final int STACK = 0x8;
    static final int LOCAL = 0x8;
    /** Memory, counted from the start of RAM. */
    static final int RAM = 0xc;

    /** Two modes share a byte. */
    static final int BITS = 4;

    private Modes() {}

    /** The mode of an operand that takes 0, 1, 2 or 4 bytes. */
    static int of(int base, int width) {
        return base + Math.min(width, 3);
    }

    /** Constants are sign-extended, and zero takes no bytes. */
    static int constantWidth(int number) {
        if (number == (byte) number) {
            return number == 0 ? 0 : Byte.BYTES;
        }
        return number == (short) number ? Short.BYTES : Integer.BYTES;
    }

    /** Addresses are unsigned. */
    static int addressWidth(int address) {
        if (address >>> Byte.SIZE == 0) {
            return Byte.BYTES;
        }
        return address >>> Short.SIZE == 0 ? Short.BYTES : Integer.BYTES;
    }
}
