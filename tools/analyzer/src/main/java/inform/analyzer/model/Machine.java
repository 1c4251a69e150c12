package inform.analyzer.model;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The virtual machine that a story is for: Glulx, or a version of the Z-machine.
 *
 * @param routinesOffset what versions 6 and 7 add to a routine's unpacked address
 */
public record Machine(int zVersion, int routinesOffset) {
    public static final Machine GLULX = new Machine(0, 0);

    private static final int ROUTINES_OFFSET_FIELD = 0x28;
    private static final int OFFSET_UNIT = 8;

    private static final byte[] GLULX_MAGIC = {'G', 'l', 'u', 'l'};
    private static final int GLULX_PROPERTY_HEADER = 10;
    private static final int LAST_Z_VERSION = 8;

    /** The machine of a story that begins with these bytes, or null if no story does. */
    public static @Nullable Machine of(byte[] start) {
        if (Arrays.equals(Arrays.copyOf(start, GLULX_MAGIC.length), GLULX_MAGIC)) {
            return GLULX;
        }
        int version = start.length == 0 ? 0 : start[0];
        if (version < 1 || version > LAST_Z_VERSION) {
            return null;
        }
        boolean hasOffset = (version == 6 || version == 7) && start.length >= ROUTINES_OFFSET_FIELD + Short.BYTES;
        return new Machine(
                version, hasOffset ? ByteBuffer.wrap(start).getChar(ROUTINES_OFFSET_FIELD) * OFFSET_UNIT : 0);
    }

    /** The address of the routine that code refers to by this value. */
    public int routineAddress(int value) {
        return value * packing() + routinesOffset;
    }

    /** The room that a property with so many values takes in an object's table. */
    public long propertyBytes(boolean common, int values) {
        int header = isGlulx() ? GLULX_PROPERTY_HEADER : !common ? 3 : zVersion <= 3 || values == 1 ? 1 : 2;
        return header + (long) values * wordSize();
    }

    /** How many bytes a unit of a packed address stands for. */
    public int packing() {
        return isGlulx() ? 1 : zVersion <= 3 ? 2 : zVersion <= 7 ? 4 : 8;
    }

    public boolean isGlulx() {
        return zVersion == 0;
    }

    public int wordSize() {
        return isGlulx() ? Integer.BYTES : Short.BYTES;
    }

    @Override
    public String toString() {
        return isGlulx() ? "Glulx" : "Z-machine version " + zVersion;
    }
}
