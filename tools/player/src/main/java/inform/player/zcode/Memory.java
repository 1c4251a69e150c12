package inform.player.zcode;

import inform.player.machine.Fault;
import java.util.Arrays;

/** The Z-machine's memory, and what its header says of it. */
final class Memory {
    // The fields of the header.
    static final int FLAGS_1 = 0x01;
    static final int RELEASE = 0x02;
    static final int START = 0x06;
    static final int DICTIONARY = 0x08;
    static final int OBJECTS = 0x0A;
    static final int GLOBALS = 0x0C;
    static final int FLAGS_2 = 0x10;
    static final int SERIAL = 0x12;
    static final int ABBREVIATIONS = 0x18;
    static final int CHECKSUM = 0x1C;
    static final int STREAM_WIDTH = 0x30;
    static final int STANDARD = 0x32;
    static final int ALPHABET = 0x34;
    static final int EXTENSION = 0x36;
    static final int HEADER_SIZE = 0x40;
    private static final int STATIC_MEMORY = 0x0E;
    private static final int LENGTH = 0x1A;
    private static final int ROUTINES_OFFSET = 0x28;
    private static final int STRINGS_OFFSET = 0x2A;

    /** The bits of Flags 2 that outlive a restart or restore: transcript and fixed pitch. */
    private static final int LASTING_FLAGS = 0x03;
    /** The bits of Flags 2 that ask for pictures, a mouse, sound and menus. */
    private static final int REFUSED_FLAGS = 0x1A8;

    private static final int UNENDING_HEIGHT = 255;

    final int version;
    /** The size of dynamic memory. */
    final int staticStart;
    /** What a packed address is multiplied by. */
    final int scale;

    private final byte[] image;
    private final byte[] bytes;
    private final int length;

    Memory(byte[] image) {
        this.image = image;
        bytes = image.clone();
        version = u8(0);
        staticStart = u16(STATIC_MEMORY);
        scale = version <= 3 ? 2 : version <= 7 ? 4 : 8;
        length = u16(LENGTH) * (version <= 5 ? scale : 8);
        if (version < 3) {
            throw new Fault("the story is for version " + version + " of the Z-machine, and i6-run plays 3 to 8");
        } else if (length > image.length) {
            throw new Fault("the story is cut short: it has " + image.length + " bytes of " + length);
        } else if (staticStart < HEADER_SIZE || staticStart > image.length) {
            throw new Fault("the header is damaged: it puts static memory at " + Fault.hex(staticStart));
        }
    }

    int size() {
        return bytes.length;
    }

    int u8(int address) {
        try {
            return bytes[address] & 0xFF;
        } catch (ArrayIndexOutOfBoundsException e) {
            throw new Fault("the story reached for " + Fault.hex(address) + ", but it ends at " + Fault.hex(size()));
        }
    }

    int u16(int address) {
        return u8(address) << 8 | u8(address + 1);
    }

    void set8(int address, int value) {
        if (address >= staticStart) {
            throw new Fault("the story wrote to " + Fault.hex(address) + ", which is not in dynamic memory");
        }
        bytes[address] = (byte) value;
    }

    void set16(int address, int value) {
        set8(address, value >> 8);
        set8(address + 1, value);
    }

    int routineAddress(int packed) {
        return packed * scale + offset(ROUTINES_OFFSET);
    }

    int stringAddress(int packed) {
        return packed * scale + offset(STRINGS_OFFSET);
    }

    private int offset(int field) {
        return version == 6 || version == 7 ? 8 * u16(field) : 0;
    }

    byte[] dynamic() {
        return Arrays.copyOf(bytes, staticStart);
    }

    byte[] originalDynamic() {
        return Arrays.copyOf(image, staticStart);
    }

    /** Replaces dynamic memory, and fills in the interpreter's part of the header. */
    void reset(byte[] dynamic, int columns) {
        int lasting = u16(FLAGS_2) & LASTING_FLAGS;
        System.arraycopy(dynamic, 0, bytes, 0, staticStart);
        set16(FLAGS_2, u16(FLAGS_2) & ~LASTING_FLAGS & ~(version > 3 ? REFUSED_FLAGS : 0) | lasting);
        set16(STANDARD, 0x0101);
        if (version == 3) {
            // There is a status line, and the screen can be split.
            set8(FLAGS_1, u8(FLAGS_1) & ~0x50 | 0x20);
            return;
        }
        // Bold, italic, fixed pitch and timed input; then the interpreter's number and version.
        set8(FLAGS_1, 0x9C);
        set16(0x1E, 6 << 8 | 'A');
        set8(0x20, UNENDING_HEIGHT);
        set8(0x21, Math.min(columns, 0xFF));
        if (version >= 5) {
            // The screen's size again, in units of which a character has one; and white on black.
            set16(0x22, Math.min(columns, 0xFF));
            set16(0x24, UNENDING_HEIGHT);
            set16(0x26, 0x0101);
            set16(0x2C, 0x0209);
        }
    }

    boolean hasRightChecksum() {
        int sum = 0;
        for (int at = HEADER_SIZE; at < length; at++) {
            sum += image[at] & 0xFF;
        }
        return (sum & 0xFFFF) == u16(CHECKSUM);
    }
}
