package inform.emit.abbreviations;

import inform.emit.Ints;
import java.util.Arrays;

/** Every position in the corpus, sorted by the text that starts there, so that the uses of a phrase are neighbours. */
final class SuffixArray {
    /** Sorting looks no further than this, which bounds its time on repetitive text. */
    static final int LONGEST_PHRASE = 250;

    private final int[] characters;
    private final int[] order;

    SuffixArray(int[] characters) {
        this.characters = characters;
        Ints positions = new Ints();
        for (int position = 0; position < characters.length; position++) {
            if (characters[position] != Corpus.BARRIER) {
                positions.add(position);
            }
        }
        order = positions.toArray();
        sort(0, order.length, 0);
    }

    int size() {
        return order.length;
    }

    int positionAt(int rank) {
        return order[rank];
    }

    /** The positions of a range of ranks, from left to right. */
    int[] positions(int fromRank, int toRank) {
        int[] positions = Arrays.copyOfRange(order, fromRank, toRank);
        Arrays.sort(positions);
        return positions;
    }

    /** How many characters the suffix of this rank shares with the one before it. */
    int sharedLength(int rank) {
        int length = 0;
        while (length < LONGEST_PHRASE
                && characters[order[rank] + length] != Corpus.BARRIER
                && characters[order[rank] + length] == characters[order[rank - 1] + length]) {
            length++;
        }
        return length;
    }

    /** Three-way radix quicksort of suffixes that agree in their first {@code depth} characters. */
    private void sort(int from, int to, int depth) {
        if (to - from < 2 || depth == LONGEST_PHRASE) {
            return;
        }
        int pivot = characters[order[(from + to) >>> 1] + depth];
        int below = from;
        int above = to;
        int next = from;
        while (next < above) {
            int character = characters[order[next] + depth];
            if (character < pivot) {
                swap(below++, next++);
            } else if (character > pivot) {
                swap(--above, next);
            } else {
                next++;
            }
        }
        sort(from, below, depth);
        sort(above, to, depth);
        if (pivot != Corpus.BARRIER) {
            sort(below, above, depth + 1);
        }
    }

    private void swap(int first, int second) {
        int kept = order[first];
        order[first] = order[second];
        order[second] = kept;
    }
}
