package inform.image.text;

/** A map from pairs of numbers to positive numbers, without boxing. Its order depends only on what was added. */
final class LongMap {
    private static final long MIXER = 0x9e37_79b9_7f4a_7c15L;

    private long[] keys = new long[1024];
    private int[] values = new int[keys.length];
    private int size;

    static long pair(int first, int second) {
        return (long) first << Integer.SIZE | second;
    }

    /** Zero if the key is absent. */
    int get(long key) {
        return values[slotOf(key)];
    }

    /** Adds a positive amount to a key's value. */
    void add(long key, int amount) {
        int slot = slotOf(key);
        boolean isNew = values[slot] == 0;
        keys[slot] = key;
        values[slot] += amount;
        if (isNew && ++size * 2 > keys.length) {
            grow();
        }
    }

    int slotCount() {
        return keys.length;
    }

    long keyAt(int slot) {
        return keys[slot];
    }

    /** Zero for an empty slot. */
    int valueAt(int slot) {
        return values[slot];
    }

    private int slotOf(long key) {
        int mask = keys.length - 1;
        int slot = (int) (key * MIXER >>> Integer.SIZE) & mask;
        while (values[slot] != 0 && keys[slot] != key) {
            slot = slot + 1 & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldValues = values;
        keys = new long[oldKeys.length * 2];
        values = new int[keys.length];
        for (int old = 0; old < oldKeys.length; old++) {
            if (oldValues[old] != 0) {
                int slot = slotOf(oldKeys[old]);
                keys[slot] = oldKeys[old];
                values[slot] = oldValues[old];
            }
        }
    }
}
