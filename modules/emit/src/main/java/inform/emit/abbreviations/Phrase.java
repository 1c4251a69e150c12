package inform.emit.abbreviations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run of characters that occurs more than once, and so might be worth abbreviating. */
final class Phrase implements Comparable<Phrase> {
    final int length;
    /** What it costs to store the phrase itself. */
    final int overhead;
    /** What it would save if it were the only abbreviation, which is the most that it can save. */
    final int potential;
    /** What it would save beside the chosen abbreviations, when that was last worked out. */
    int gain;

    boolean chosen;

    private final SuffixArray suffixes;
    private final int fromRank;
    private final int toRank;
    private int @Nullable [] positions;
    private long signature;

    private Phrase(SuffixArray suffixes, int fromRank, int toRank, int length, int cost) {
        this.suffixes = suffixes;
        this.fromRank = fromRank;
        this.toRank = toRank;
        this.length = length;
        overhead = Corpus.roundUp(cost, Corpus.WORD_COST);
        potential = (toRank - fromRank) * (cost - Corpus.REFERENCE_COST) - overhead;
        gain = potential;
    }

    /** Each repeated phrase that would save anything, but for those that are always followed by the same character. */
    static List<Phrase> findAll(int[] characters, int[] costs) {
        SuffixArray suffixes = new SuffixArray(characters);
        int[] costBefore = new int[costs.length + 1];
        for (int position = 0; position < costs.length; position++) {
            costBefore[position + 1] = costBefore[position] + costs[position];
        }
        List<Phrase> phrases = new ArrayList<>();
        // The phrases that the current suffix begins with form a stack, with the longest on top.
        int[] lengths = new int[SuffixArray.LONGEST_PHRASE + 1];
        int[] firstRanks = new int[lengths.length];
        int top = 0;
        for (int rank = 1; rank <= suffixes.size(); rank++) {
            int shared = rank < suffixes.size() ? suffixes.sharedLength(rank) : 0;
            int first = rank - 1;
            for (; lengths[top] > shared; top--) {
                first = firstRanks[top];
                int start = suffixes.positionAt(first);
                int cost = costBefore[start + lengths[top]] - costBefore[start];
                Phrase phrase = new Phrase(suffixes, first, rank, lengths[top], cost);
                if (phrase.potential > 0) {
                    phrases.add(phrase);
                }
            }
            if (lengths[top] < shared) {
                lengths[++top] = shared;
                firstRanks[top] = first;
            }
        }
        return phrases;
    }

    /** Where it occurs, from left to right. */
    int[] positions() {
        if (positions == null) {
            positions = suffixes.positions(fromRank, toRank);
        }
        return positions;
    }

    int[] spelling(int[] characters) {
        int start = suffixes.positionAt(fromRank);
        return Arrays.copyOfRange(characters, start, start + length);
    }

    /** A bit for each pair of neighbouring characters. Phrases with no bit in common hardly compete. */
    long signature(int[] characters) {
        if (signature == 0) {
            int start = suffixes.positionAt(fromRank);
            for (int position = start + 1; position < start + length; position++) {
                signature |= 1L << (characters[position - 1] * 37 + characters[position]);
            }
        }
        return signature;
    }

    /** The best first. Ties are broken so that the result never varies. */
    @Override
    public int compareTo(Phrase other) {
        if (gain != other.gain) {
            return Integer.compare(other.gain, gain);
        }
        return fromRank != other.fromRank ? fromRank - other.fromRank : length - other.length;
    }
}
