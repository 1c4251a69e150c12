package inform.player.glulx;

import inform.player.machine.Fault;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Main memory: ROM, then RAM, whose end can move. */
public final class Memory {
    static final int PAGE = 256;
    static final int LARGEST = 512 << 20;

    private static final int RAM_START = 8;
    private static final int FILE_END = 12;
    private static final int MEMORY_END = 16;

    final int ramStart;
    /** The size when play begins, below which it cannot shrink. */
    final int leastSize;

    private final byte[] image;
    private byte[] bytes;

    Memory(byte[] file) {
        bytes = file;
        ramStart = u32(RAM_START);
        leastSize = u32(MEMORY_END);
        int fileEnd = u32(FILE_END);
        if (ramStart < PAGE || fileEnd < ramStart || leastSize < fileEnd) {
            throw new Fault("the header is damaged: its ROM, file and memory do not end in that order");
        } else if (fileEnd > file.length) {
            throw new Fault("the story is cut short: it has " + file.length + " bytes of " + fileEnd);
        } else if (leastSize > LARGEST) {
            throw new Fault("the story asks for " + leastSize + " bytes of memory, and the most is " + LARGEST);
        }
        image = fileEnd == file.length ? file : Arrays.copyOf(file, fileEnd);
        bytes = Arrays.copyOf(image, leastSize);
    }

    public int size() {
        return bytes.length;
    }

    public int u8(int address) {
        try {
            return bytes[address] & 0xFF;
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outside(address);
        }
    }

    int u16(int address) {
        return u8(address) << 8 | u8(address + 1);
    }

    public int u32(int address) {
        byte[] all = bytes;
        try {
            return all[address] << 24
                    | (all[address + 1] & 0xFF) << 16
                    | (all[address + 2] & 0xFF) << 8
                    | all[address + 3] & 0xFF;
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outside(address);
        }
    }

    public void set8(int address, int value) {
        checkWritable(address, 1);
        bytes[address] = (byte) value;
    }

    void set16(int address, int value) {
        set8(address, value >> 8);
        set8(address + 1, value);
    }

    public void set32(int address, int value) {
        checkWritable(address, Integer.BYTES);
        byte[] all = bytes;
        all[address] = (byte) (value >> 24);
        all[address + 1] = (byte) (value >> 16);
        all[address + 2] = (byte) (value >> 8);
        all[address + 3] = (byte) value;
    }

    private void checkWritable(int address, int length) {
        if (address < ramStart || address > bytes.length - length) {
            throw unwritable(address);
        }
    }

    private Fault unwritable(int address) {
        return address >= 0 && address < ramStart
                ? new Fault("the story wrote to " + Fault.hex(address) + ", which is in ROM")
                : outside(address);
    }

    private Fault outside(int address) {
        return new Fault("the story reached for " + Fault.hex(address) + ", but memory ends at " + Fault.hex(size()));
    }

    /** Faults unless a span, of an unsigned length, lies in memory. */
    public void checkSpan(int address, long length) {
        if (length != 0 && (address < 0 || length < 0 || address + length > size())) {
            throw outside(address < 0 ? address : Math.max(address, size()));
        }
    }

    void zero(int address, int length) {
        if (length != 0) {
            checkSpan(address, length);
            checkWritable(address, length);
            Arrays.fill(bytes, address, address + length, (byte) 0);
        }
    }

    void copy(int from, int to, int length) {
        if (length != 0) {
            checkSpan(from, length);
            checkWritable(to, length);
            System.arraycopy(bytes, from, bytes, to, length);
        }
    }

    /** Compares two spans as unsigned numbers. */
    int compare(int first, int second, int length) {
        checkSpan(first, length);
        checkSpan(second, length);
        return length == 0 ? 0 : Arrays.compareUnsigned(bytes, first, first + length, bytes, second, second + length);
    }

    /** False if there is no room. */
    boolean resize(long size) {
        if (size > LARGEST) {
            return false;
        }
        bytes = size == bytes.length ? bytes : Arrays.copyOf(bytes, (int) size);
        return true;
    }

    byte[] ram() {
        return Arrays.copyOfRange(bytes, ramStart, bytes.length);
    }

    /** RAM as play begins, followed by zeros up to a size of memory. */
    byte[] originalRam(int size) {
        return Arrays.copyOfRange(image, ramStart, size);
    }

    /** Replaces RAM, and so sets the size of memory, but for a protected span. */
    void replaceRam(byte[] ram, long protectedStart, long protectedEnd) {
        int end = (int) Math.min(protectedEnd, ramStart + ram.length);
        int start = (int) Math.min(protectedStart, end);
        resize(ramStart + ram.length);
        byte[] kept = Arrays.copyOfRange(bytes, start, end);
        System.arraycopy(ram, 0, bytes, ramStart, ram.length);
        System.arraycopy(kept, 0, bytes, start, kept.length);
    }

    /** The sum of the file's words, but for the checksum's own. */
    boolean hasRightChecksum() {
        final int checksumField = 32;
        ByteBuffer words = ByteBuffer.wrap(image);
        int sum = 0;
        while (words.remaining() >= Integer.BYTES) {
            sum += words.getInt();
        }
        return sum - u32(checksumField) == u32(checksumField);
    }
}
