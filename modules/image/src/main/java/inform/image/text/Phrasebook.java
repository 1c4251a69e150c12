package inform.image.text;

import inform.emit.Ints;
import inform.spi.Batches;
import inform.spi.CompileContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The phrases that have a Huffman symbol of their own, and the cheapest way to spell a string with them. */
final class Phrasebook {
    /** What the trie holds where no phrase ends. */
    private static final int NONE = -1;

    /** The trie finds a node's child for one of these, which are ASCII, without hashing. */
    private static final int COMMON_SYMBOLS = 128;

    private static final int[] NO_CHILDREN = {};

    private final Alphabet alphabet;
    private final List<Integer> phrases = new ArrayList<>();
    private final LongMap rareChildren = new LongMap();
    private int[][] commonChildren = {NO_CHILDREN};
    private final Ints phraseAt = new Ints();

    Phrasebook(Alphabet alphabet) {
        this.alphabet = alphabet;
        phraseAt.add(NONE);
    }

    /** Adds a phrase, given as plain Unicode, and returns its symbol. A phrase that is known keeps its symbol. */
    int add(int[] characters) {
        int node = nodeOf(characters);
        if (phraseAt.get(node) == NONE) {
            phraseAt.set(node, alphabet.add(characters));
            phrases.add(phraseAt.get(node));
        }
        return phraseAt.get(node);
    }

    private int nodeOf(int[] characters) {
        int node = 0;
        for (int symbol : alphabet.symbolsOf(characters)) {
            int child = childOf(node, symbol);
            node = child != 0 ? child : addChild(node, symbol);
        }
        return node;
    }

    /** Zero if there is none. */
    private int childOf(int node, int symbol) {
        if (symbol >= COMMON_SYMBOLS) {
            return rareChildren.get(LongMap.pair(node, symbol));
        }
        int[] row = commonChildren[node];
        return symbol < row.length ? row[symbol] : 0;
    }

    private int addChild(int node, int symbol) {
        int child = phraseAt.size();
        phraseAt.add(NONE);
        if (child == commonChildren.length) {
            commonChildren = Arrays.copyOf(commonChildren, child * 2);
        }
        commonChildren[child] = NO_CHILDREN;
        if (symbol >= COMMON_SYMBOLS) {
            rareChildren.add(LongMap.pair(node, symbol), child);
        } else {
            commonChildren[node] =
                    Arrays.copyOf(commonChildren[node], Math.max(commonChildren[node].length, symbol + 1));
            commonChildren[node][symbol] = child;
        }
        return child;
    }

    /** The symbols of the phrases. */
    List<Integer> phrases() {
        return phrases;
    }

    /** Respells each string, in parallel. */
    int[][] parseAll(int[][] strings, float[] costs, CompileContext context) {
        int[][] parsed = new int[strings.length][];
        new Batches(strings.length) {
            @Override
            protected void run(int from, int to) {
                for (int i = from; i < to; i++) {
                    parsed[i] = parse(strings[i], costs, NONE);
                }
            }
        }.runAll(context);
        return parsed;
    }

    /** The spelling of least total cost that does not use one symbol, found from the end of the string backwards. */
    int[] parse(int[] letters, float[] costs, int excluded) {
        float[] costFrom = new float[letters.length + 1];
        int[] choices = new int[letters.length];
        for (int start = letters.length - 1; start >= 0; start--) {
            choices[start] = letters[start];
            costFrom[start] = costs[letters[start]] + costFrom[start + 1];
            int node = 0;
            for (int end = start; end < letters.length; end++) {
                node = childOf(node, letters[end]);
                if (node == 0) {
                    break;
                }
                int phrase = phraseAt.get(node);
                if (phrase != NONE && phrase != excluded && costs[phrase] + costFrom[end + 1] < costFrom[start]) {
                    choices[start] = phrase;
                    costFrom[start] = costs[phrase] + costFrom[end + 1];
                }
            }
        }
        int count = 0;
        for (int at = 0; at < letters.length; at += alphabet.spelling(choices[count++]).length) {
            choices[count] = choices[at];
        }
        return Arrays.copyOf(choices, count);
    }
}
