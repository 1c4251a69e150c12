package inform.image.text;

import inform.spi.CompileContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Spells strings with phrases. Given a phrasebook, it finds the cheapest spellings; it can also fill the book, by
 * rounds that join symbols which often stand together and drop the phrases that do not pay for their place in the table.
 */
final class PhraseSearch {
    private static final int GROWING_ROUNDS = 16;
    private static final int SETTLING_ROUNDS = 6;
    private static final float BANNED = Float.POSITIVE_INFINITY;
    private static final double LOG_2 = StrictMath.log(2);

    /** A phrase may be a step towards a longer one, so it is tried if it looks like repaying this share of its cost. */
    private static final double PROMISE = 0.5;

    /** More text than this is searched by sample, which finds the phrases that matter in a fraction of the time. */
    private static final int SAMPLE_SIZE = 400_000;

    private final Alphabet alphabet;
    private final Phrasebook book;
    private final CompileContext context;
    private int[][] strings;
    private double sampledShare = 1;
    private int[][] parsed;
    private int[] counts;
    private float[] costs = {};
    private double total;

    PhraseSearch(Alphabet alphabet, Phrasebook book, int[][] strings, CompileContext context) {
        this.alphabet = alphabet;
        this.book = book;
        this.strings = strings;
        this.context = context;
        parsed = strings;
        counts = alphabet.count(strings);
    }

    /** Spells the strings with the phrases that the book has. */
    int[][] applyKnown() {
        costs = new float[alphabet.size()];
        Arrays.fill(costs, 1);
        parse();
        parse();
        return parsed;
    }

    /** Adds phrases to the book, and spells the strings with those that pay. */
    int[][] discover() {
        int[][] all = strings;
        takeSample();
        measure();
        for (int round = 0; round < GROWING_ROUNDS + SETTLING_ROUNDS; round++) {
            if (round < GROWING_ROUNDS) {
                addPairs();
                parse();
            }
            dropUnprofitable(round < GROWING_ROUNDS / 2 ? PROMISE : 1);
            parse();
        }
        return all == strings ? parsed : book.parseAll(all, costs, context);
    }

    private void takeSample() {
        long letters = 0;
        for (int[] string : strings) {
            letters += string.length;
        }
        if (letters <= SAMPLE_SIZE) {
            return;
        }
        sampledShare = (double) SAMPLE_SIZE / letters;
        // Generated text repeats in cycles, with which every nth string could fall into step.
        Random fixedSeed = new Random(0);
        List<int[]> sample = new ArrayList<>();
        for (int[] string : strings) {
            if (fixedSeed.nextDouble() < sampledShare) {
                sample.add(string);
            }
        }
        if (!sample.isEmpty()) {
            strings = sample.toArray(new int[0][]);
            parsed = strings;
            counts = alphabet.count(strings);
        }
    }

    private void parse() {
        parsed = book.parseAll(strings, costs, context);
        counts = alphabet.count(parsed);
        measure();
    }

    /** A symbol costs as many bits as its share of all symbols warrants. */
    private void measure() {
        total = 0;
        for (int count : counts) {
            total += count;
        }
        costs = new float[counts.length];
        for (int symbol = 0; symbol < costs.length; symbol++) {
            boolean isIdlePhrase = counts[symbol] == 0 && alphabet.spelling(symbol).length > 1;
            costs[symbol] = isIdlePhrase ? BANNED : bitsFor(Math.max(1, counts[symbol]));
        }
    }

    private float bitsFor(int count) {
        return (float) (StrictMath.log(total / count) / LOG_2);
    }

    private void addPairs() {
        LongMap pairs = new LongMap();
        for (int[] string : parsed) {
            for (int i = 1; i < string.length; i++) {
                pairs.add(LongMap.pair(string[i - 1], string[i]), 1);
            }
        }
        for (int slot = 0; slot < pairs.slotCount(); slot++) {
            if (pairs.valueAt(slot) > 1) {
                long pair = pairs.keyAt(slot);
                consider((int) (pair >>> Integer.SIZE), (int) pair, pairs.valueAt(slot));
            }
        }
    }

    private void consider(int first, int second, int count) {
        int[] start = alphabet.spelling(first);
        int[] end = alphabet.spelling(second);
        int[] joined = Arrays.copyOf(start, start.length + end.length);
        System.arraycopy(end, 0, joined, start.length, end.length);
        double gain = count * (costs[first] + costs[second] - bitsFor(count));
        double cost = bitsToStore(joined) - freed(first, count) - freed(second, count);
        if (gain > cost * PROMISE && DecodingTable.isPlain(joined)) {
            int phrase = book.add(joined);
            if (phrase >= costs.length) {
                costs = Arrays.copyOf(costs, phrase * 2);
            }
            costs[phrase] = bitsFor(count);
        }
    }

    /** The bits that the table gets back if a longer phrase takes this many of a symbol's uses. */
    private double freed(int symbol, int taken) {
        int[] spelling = alphabet.spelling(symbol);
        return spelling.length > 1 && taken >= counts[symbol] ? bitsToStore(spelling) : 0;
    }

    private double bitsToStore(int[] phrase) {
        return DecodingTable.costOfPhrase(phrase) * Byte.SIZE * sampledShare;
    }

    /** A phrase that takes over from one just dropped is spared for now, since it is about to be used more. */
    private void dropUnprofitable(double shareToRepay) {
        boolean[] spared = new boolean[costs.length];
        for (int phrase : book.phrases()) {
            if (costs[phrase] == BANNED || spared[phrase]) {
                continue;
            }
            int[] spelling = alphabet.spelling(phrase);
            int[] otherwise = book.parse(alphabet.symbolsOf(spelling), costs, phrase);
            double bitsOtherwise = 0;
            for (int symbol : otherwise) {
                bitsOtherwise += bitsFor(counts[symbol] + counts[phrase] / 2 + 1);
            }
            if (counts[phrase] * (bitsOtherwise - costs[phrase]) < bitsToStore(spelling) * shareToRepay) {
                costs[phrase] = BANNED;
                for (int symbol : otherwise) {
                    spared[symbol] = true;
                }
            }
        }
    }
}
