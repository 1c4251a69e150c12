package inform.emit;

import java.util.Arrays;

/** A growable list of numbers, without boxing. */
public final class Ints {
    private int[] items = new int[16];
    private int size;

    public Ints() {}

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size * 2);
        }
        items[size++] = item;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
