package inform.emit.abbreviations;

import java.util.Arrays;

/**
 * The cheapest way to write every text with the abbreviations chosen so far. Knowing the cost up to and from each
 * position makes it quick to tell what one more abbreviation would save.
 */
final class OptimalParse {
    private static final int NONE = 0;

    private final int[] costs;
    private final int[] boundaries;
    private final int[] granules;
    private final int[] textAt;
    private final int[] costTo;
    private final int[] costFrom;

    // The abbreviations that match at each position, as linked lists of lengths.
    private final int[] firstMatch;
    private int[] matchLength = new int[1024];
    private int[] nextMatch = new int[matchLength.length];
    private int matchCount = 1;
    private int freeMatch = NONE;

    private int total;

    OptimalParse(Corpus corpus) {
        costs = corpus.costs();
        boundaries = corpus.boundaries();
        granules = corpus.granules();
        textAt = new int[costs.length];
        costTo = new int[costs.length];
        costFrom = new int[costs.length];
        firstMatch = new int[costs.length];
        for (int text = 0; text < granules.length; text++) {
            Arrays.fill(textAt, boundaries[text], boundaries[text + 1], text);
            parse(text);
        }
    }

    /** The exact cost of all the texts and abbreviations, padding included. */
    int total() {
        return total;
    }

    /** About what a phrase would save: each use is judged alone, and padding is ignored. */
    int gainOf(Phrase phrase) {
        int gain = -phrase.overhead;
        int end = 0;
        for (int position : phrase.positions()) {
            int with = costTo[position] + Corpus.REFERENCE_COST + costFrom[position + phrase.length];
            int saving = costFrom[boundaries[textAt[position]]] - with;
            if (saving > 0 && position >= end) {
                gain += saving;
                end = position + phrase.length;
            }
        }
        return gain;
    }

    void add(Phrase phrase) {
        for (int position : phrase.positions()) {
            int match = newMatch();
            matchLength[match] = phrase.length;
            nextMatch[match] = firstMatch[position];
            firstMatch[position] = match;
        }
        total += phrase.overhead;
        phrase.chosen = true;
        parseTextsWith(phrase);
    }

    void remove(Phrase phrase) {
        for (int position : phrase.positions()) {
            int head = firstMatch[position];
            int match = head;
            while (matchLength[match] != phrase.length) {
                match = nextMatch[match];
            }
            matchLength[match] = matchLength[head];
            firstMatch[position] = nextMatch[head];
            nextMatch[head] = freeMatch;
            freeMatch = head;
        }
        total -= phrase.overhead;
        phrase.chosen = false;
        parseTextsWith(phrase);
    }

    private int newMatch() {
        if (freeMatch != NONE) {
            int match = freeMatch;
            freeMatch = nextMatch[match];
            return match;
        }
        if (matchCount == matchLength.length) {
            matchLength = Arrays.copyOf(matchLength, matchCount * 2);
            nextMatch = Arrays.copyOf(nextMatch, matchCount * 2);
        }
        return matchCount++;
    }

    private void parseTextsWith(Phrase phrase) {
        int last = -1;
        for (int position : phrase.positions()) {
            if (textAt[position] != last) {
                last = textAt[position];
                parse(last);
            }
        }
    }

    private void parse(int text) {
        int start = boundaries[text];
        int end = boundaries[text + 1] - 1;
        total -= Corpus.roundUp(costFrom[start], granules[text]);
        for (int position = end - 1; position >= start; position--) {
            int best = costs[position] + costFrom[position + 1];
            for (int match = firstMatch[position]; match != NONE; match = nextMatch[match]) {
                best = Math.min(best, Corpus.REFERENCE_COST + costFrom[position + matchLength[match]]);
            }
            costFrom[position] = best;
            costTo[position + 1] = Integer.MAX_VALUE;
        }
        for (int position = start; position < end; position++) {
            costTo[position + 1] = Math.min(costTo[position + 1], costTo[position] + costs[position]);
            for (int match = firstMatch[position]; match != NONE; match = nextMatch[match]) {
                int after = position + matchLength[match];
                costTo[after] = Math.min(costTo[after], costTo[position] + Corpus.REFERENCE_COST);
            }
        }
        total += Corpus.roundUp(costFrom[start], granules[text]);
    }
}
