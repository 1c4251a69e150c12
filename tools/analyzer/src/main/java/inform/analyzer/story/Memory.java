package inform.analyzer.story;

/** A story file's bytes, read big-endian and never out of bounds. */
final class Memory {
    /** A read outside the story, or of something that breaks its table's format. */
    static final class Unreadable extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unreadable(int address) {
            super("nothing valid at address " + Integer.toUnsignedString(address), null, false, false);
        }
    }

    private final byte[] bytes;
    private final int wordSize;

    Memory(byte[] bytes, int wordSize) {
        this.bytes = bytes;
        this.wordSize = wordSize;
    }

    int length() {
        return bytes.length;
    }

    int wordSize() {
        return wordSize;
    }

    int u8(int address) {
        return number(address, Byte.BYTES);
    }

    int u16(int address) {
        return number(address, Short.BYTES);
    }

    int word(int address) {
        return number(address, wordSize);
    }

    int number(int address, int width) {
        check(address, width);
        int value = 0;
        for (int i = 0; i < width; i++) {
            value = value << Byte.SIZE | Byte.toUnsignedInt(bytes[address + i]);
        }
        return value;
    }

    void check(int address, int width) {
        if (address < 0 || width < 0 || address > bytes.length - width) {
            throw new Unreadable(address);
        }
    }
}
