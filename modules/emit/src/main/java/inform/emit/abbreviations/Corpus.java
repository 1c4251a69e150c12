package inform.emit.abbreviations;

import inform.emit.Ints;
import inform.model.Program;
import inform.model.Text;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The texts to be abbreviated, laid end to end. Costs are in Z-characters, of which a word holds three; a reference to
 * an abbreviation costs two.
 */
public final class Corpus {
    public static final int REFERENCE_COST = 2;
    public static final int WORD_COST = 3;

    /** Ends each text, and stands for each dynamic string, which no abbreviation may hold. */
    static final int BARRIER = -1;

    private final IntUnaryOperator costOfCharacter;
    private final Ints characters = new Ints();
    private final Ints costs = new Ints();
    private final Ints starts = new Ints();
    private final Ints granules = new Ints();

    public Corpus(IntUnaryOperator costOfCharacter) {
        this.costOfCharacter = costOfCharacter;
    }

    /** All of a program's texts, for a machine that has no better idea of what they cost. */
    public static Corpus of(Program program) {
        Corpus corpus = new Corpus(character -> character == ' ' || Character.isLowerCase(character) ? 1 : 2);
        for (Text text : program.texts()) {
            if (text.use() != Text.Use.ABBREVIATION && text.use() != Text.Use.LOW_STRING) {
                corpus.add(text.characters(), WORD_COST);
            }
        }
        return corpus;
    }

    /** Adds a text whose cost is padded to a multiple of {@code granule} when it is stored. */
    public void add(int[] text, int granule) {
        starts.add(characters.size());
        granules.add(granule);
        for (int character : text) {
            boolean dynamic = (character & Text.DYNAMIC) != 0;
            characters.add(dynamic ? BARRIER : character);
            costs.add(dynamic ? REFERENCE_COST : costOfCharacter.applyAsInt(character));
        }
        characters.add(BARRIER);
        costs.add(0);
    }

    int[] characters() {
        return characters.toArray();
    }

    int[] costs() {
        return costs.toArray();
    }

    /** Where each text starts, and then where the last ends. */
    int[] boundaries() {
        int[] boundaries = Arrays.copyOf(starts.toArray(), starts.size() + 1);
        boundaries[starts.size()] = characters.size();
        return boundaries;
    }

    int[] granules() {
        return granules.toArray();
    }

    static int roundUp(int cost, int granule) {
        return (cost + granule - 1) / granule * granule;
    }
}
