package inform.emit;

import java.util.Arrays;

/** A growable run of bytes. Numbers are big-endian, as on both machines. */
public class Bytes {
    private byte[] data;
    private int size;

    public Bytes(int capacity) {
        data = new byte[capacity];
    }

    public final int size() {
        return size;
    }

    /** Adds the low eight bits of {@code value}. */
    public final void add(int value) {
        reserve(1);
        data[size++] = (byte) value;
    }

    /** Adds the low {@code width} bytes of {@code value}. */
    public final void add(int value, int width) {
        reserve(width);
        size += width;
        set(size - width, value, width);
    }

    public final void add(byte[] more) {
        add(more, 0, more.length);
    }

    public final void add(byte[] more, int from, int to) {
        reserve(to - from);
        System.arraycopy(more, from, data, size, to - from);
        size += to - from;
    }

    public final void add(Bytes more, int from, int to) {
        add(more.data, from, to);
    }

    /** Adds a byte for each character. */
    public final void addLatin1(String text) {
        for (int i = 0; i < text.length(); i++) {
            add(text.charAt(i));
        }
    }

    public final void addZeros(int count) {
        reserve(count);
        Arrays.fill(data, size, size + count, (byte) 0);
        size += count;
    }

    /** Adds zeros until the size is a multiple of {@code unit}. */
    public final void align(int unit) {
        addZeros(Math.floorMod(-size, unit));
    }

    /** The byte at an offset, from 0 to 255. */
    public final int get(int offset) {
        return Byte.toUnsignedInt(data[offset]);
    }

    /** Overwrites {@code width} bytes. */
    public final void set(int offset, int value, int width) {
        int rest = value;
        for (int i = offset + width - 1; i >= offset; i--) {
            data[i] = (byte) rest;
            rest >>= Byte.SIZE;
        }
    }

    public final byte[] toArray() {
        return Arrays.copyOf(data, size);
    }

    /** The first {@code length} bytes. */
    public final byte[] toArray(int length) {
        return Arrays.copyOf(data, length);
    }

    /** Empties it, keeping its memory for reuse. */
    public void clear() {
        size = 0;
    }

    /** Makes room for this many more bytes. */
    public final void reserve(int more) {
        if (more > data.length - size) {
            grow(more);
        }
    }

    private void grow(int more) {
        data = Arrays.copyOf(data, Math.max(size + more, data.length * 2));
    }
}
