package inform.inter.syntax;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The lines that have been read, by their bytes. Five in six of Inform 7's lines repeat an earlier one. */
final class KnownLines {
    /** About one entry for each different line of Inform 7's. */
    private static final int BYTES_PER_SLOT = 128;

    /** Lines made to collide would otherwise make reading quadratic. */
    private static final int LONGEST_CHAIN = 8;

    private final byte[] text;
    private final @Nullable Entry[] slots;

    private record Entry(
            int from, int to, int hash, Node node, @Nullable Entry next, int rank) {}

    KnownLines(byte[] text) {
        this.text = text;
        this.slots = new Entry[Integer.highestOneBit(text.length / BYTES_PER_SLOT + 1) * 2];
    }

    /** What an earlier line with these bytes was read as, if there was one. */
    @Nullable
    Node find(int from, int to, int hash) {
        for (Entry entry = slots[slotOf(hash)]; entry != null; entry = entry.next) {
            if (entry.hash == hash && Arrays.equals(text, from, to, text, entry.from, entry.to)) {
                return entry.node;
            }
        }
        return null;
    }

    void add(int from, int to, int hash, Node node) {
        Entry first = slots[slotOf(hash)];
        int rank = first == null ? 0 : first.rank + 1;
        if (rank < LONGEST_CHAIN) {
            slots[slotOf(hash)] = new Entry(from, to, hash, node, first, rank);
        }
    }

    private int slotOf(int hash) {
        return (hash ^ hash >>> Short.SIZE) & slots.length - 1;
    }
}
