package inform.image.layout;

import inform.opcodes.glulx.Mnemonic;

/** Works out the earliest version of Glulx that has all that a program uses. Any thread may add to it. */
public final class Versions {
    public static final int FIRST = 0x02_00_00;
    public static final int UNICODE = 0x03_00_00;
    public static final int HEAP = 0x03_01_00;
    public static final int ACCELERATION = 0x03_01_01;
    public static final int FLOATS = 0x03_01_02;
    public static final int DOUBLES = 0x03_01_03;

    private int needed = FIRST;

    public synchronized void require(int version) {
        needed = Math.max(needed, version);
    }

    public synchronized int needed() {
        return needed;
    }

    /** The first version of the specification to have an instruction. */
    public static int firstWith(Mnemonic mnemonic) {
        int code = mnemonic.code();
        if (code >= Mnemonic.NUMTOD.code() || mnemonic == Mnemonic.HASUNDO || mnemonic == Mnemonic.DISCARDUNDO) {
            return DOUBLES;
        } else if (code >= Mnemonic.NUMTOF.code()) {
            return FLOATS;
        } else if (code >= Mnemonic.ACCELFUNC.code()) {
            return ACCELERATION;
        } else if (code >= Mnemonic.MZERO.code()) {
            return HEAP;
        }
        return mnemonic == Mnemonic.STREAMUNICHAR ? UNICODE : FIRST;
    }

    /** Such as "3.1.2". */
    public static String format(int version) {
        return (version >>> Short.SIZE) + "." + (version >> Byte.SIZE & 0xff) + "." + (version & 0xff);
    }
}
