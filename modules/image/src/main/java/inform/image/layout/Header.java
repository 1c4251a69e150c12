package inform.image.layout;

import inform.emit.Bytes;
import inform.ir.Exposure.Part;
import inform.model.Identity;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The first bytes of a story: the machine's header, and the block that identifies Inform's layout and the game. */
record Header(int version, int ramStart, int fileEnd, int memoryEnd, int stackSize, int entryPoint, int decodingTable) {
    static final int SIZE = 60;

    private static final int RAM_START_WORD = 2;
    private static final int DECODING_TABLE_WORD = 7;

    private static final int MACHINE_PART = 36;
    private static final int CHECKSUM_AT = 32;
    private static final int LAYOUT_VERSION = 0x0001_0000;
    private static final String BACK_END_VERSION = "0.38";

    /** Leaves room for the header. */
    static void reserve(Area story) {
        story.bytes().addZeros(MACHINE_PART);
        story.endSection("header");
        story.bytes().addZeros(SIZE - MACHINE_PART);
        story.endSection("memory layout id");
    }

    /** Fills it in, once the rest of the file is final. */
    void writeTo(byte[] file, Identity identity) {
        Bytes header = new Bytes(SIZE);
        header.addLatin1("Glul");
        for (int field : new int[] {version, ramStart, fileEnd, memoryEnd, stackSize, entryPoint, decodingTable, 0}) {
            header.add(field, Integer.BYTES);
        }
        header.addLatin1("Info");
        header.add(LAYOUT_VERSION, Integer.BYTES);
        header.addLatin1(Identity.LANGUAGE_VERSION + BACK_END_VERSION);
        header.add(identity.release(), Short.BYTES);
        header.addLatin1(identity.serial());
        ByteBuffer.wrap(file).put(header.toArray()).putInt(CHECKSUM_AT, checksum(file));
    }

    /** The sum of all words. A {@link ByteBuffer} reads them slowly until the JIT has caught up. */
    private static int checksum(byte[] file) {
        int sum = 0;
        for (int at = 0; at < file.length; at += Integer.BYTES) {
            sum += file[at] << 24 | (file[at + 1] & 0xff) << 16 | (file[at + 2] & 0xff) << 8 | file[at + 3] & 0xff;
        }
        return sum;
    }

    /** The table, of those that a program may expose, that the field with this byte points at. */
    static @Nullable Part tableAt(int address) {
        return switch (address / Integer.BYTES) {
            case RAM_START_WORD -> Part.GLOBALS;
            case DECODING_TABLE_WORD -> Part.ABBREVIATIONS;
            default -> null;
        };
    }
}
