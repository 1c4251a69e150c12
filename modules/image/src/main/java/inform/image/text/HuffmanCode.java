package inform.image.text;

import inform.emit.Bytes;
import inform.emit.Ints;
import java.util.Arrays;

/** A Huffman tree. Nodes below {@code counts.length} are leaves, numbered as their symbols; the rest are branches. */
final class HuffmanCode {
    private final int[] counts;
    private final Ints lefts = new Ints();
    private final Ints rights = new Ints();
    private final long[] bits;
    private final int[] lengths;

    /** Symbols that never come get no code. At least two must come. */
    HuffmanCode(int[] counts) {
        this.counts = counts;
        bits = new long[counts.length * 2];
        lengths = new int[counts.length * 2];
        build(leavesByCount());
        for (int node = root(); !isLeaf(node); node--) {
            extend(node, left(node), 0);
            extend(node, right(node), 1);
        }
    }

    private int[] leavesByCount() {
        long[] keys = new long[counts.length];
        int used = 0;
        for (int symbol = 0; symbol < counts.length; symbol++) {
            if (counts[symbol] > 0) {
                keys[used++] = (long) counts[symbol] << Integer.SIZE | symbol;
            }
        }
        Arrays.sort(keys, 0, used);
        int[] leaves = new int[used];
        for (int i = 0; i < used; i++) {
            leaves[i] = (int) keys[i];
        }
        return leaves;
    }

    /** Branches are made in order of weight, so the lightest node is at the head of the leaves or of the branches. */
    private void build(int[] leaves) {
        int[] weights = Arrays.copyOf(counts, counts.length + leaves.length);
        int nextLeaf = 0;
        int nextBranch = counts.length;
        for (int made = counts.length; made < counts.length + leaves.length - 1; made++) {
            for (int side = 0; side < 2; side++) {
                boolean takesLeaf = nextLeaf < leaves.length
                        && (nextBranch == made || weights[leaves[nextLeaf]] <= weights[nextBranch]);
                int child = takesLeaf ? leaves[nextLeaf++] : nextBranch++;
                (side == 0 ? lefts : rights).add(child);
                weights[made] += weights[child];
            }
        }
    }

    private void extend(int parent, int child, long bit) {
        bits[child] = bits[parent] | bit << lengths[parent];
        lengths[child] = lengths[parent] + 1;
    }

    /** Every node has a lower number than its parent. */
    int root() {
        return counts.length + lefts.size() - 1;
    }

    boolean isLeaf(int node) {
        return node < counts.length;
    }

    boolean isInTree(int node) {
        return !isLeaf(node) || counts[node] > 0;
    }

    int left(int branch) {
        return lefts.get(branch - counts.length);
    }

    int right(int branch) {
        return rights.get(branch - counts.length);
    }

    /** How many bits a symbol takes. */
    int length(int symbol) {
        return lengths[symbol];
    }

    /** How many bytes {@link #encode} adds. */
    int sizeOf(int[] symbols) {
        int total = lengths[Alphabet.END];
        for (int symbol : symbols) {
            total += lengths[symbol];
        }
        return (total + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** Adds the codes of the symbols and of the end, filling each byte from its low bit. */
    void encode(int[] symbols, Bytes out) {
        long waiting = 0;
        int waitingBits = 0;
        for (int i = 0; i <= symbols.length; i++) {
            int symbol = i < symbols.length ? symbols[i] : Alphabet.END;
            waiting |= bits[symbol] << waitingBits;
            for (waitingBits += lengths[symbol]; waitingBits >= Byte.SIZE; waitingBits -= Byte.SIZE) {
                out.add((int) waiting);
                waiting >>>= Byte.SIZE;
            }
        }
        if (waitingBits > 0) {
            out.add((int) waiting);
        }
    }
}
