package inform.player.machine;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** What a story's memory holds, in terms that suit both machines. Objects are the values that code uses for them. */
public interface Contents {
    int wordSize();

    int byteAt(int address);

    int wordAt(int address);

    /** The address of a routine's first instruction. */
    int codeOf(int routine);

    /** The address of the routine that a value stands for. */
    int routineAddress(int value);

    /** The address of the string that a value would stand for. */
    int textAddress(int value);

    /** A string, with {@code @} for each part that is chosen as the story runs. */
    Passage textAt(int address);

    /** A string, and where the next one could begin. */
    record Passage(String text, int end) {}

    int parent(int object);

    /** The words that each of an object's own properties holds, by the property's number. */
    Map<Integer, int[]> properties(int object);

    String shortName(int object);

    /** The dictionary, in order. */
    List<Word> dictionary();

    /** A dictionary word, and its number in the grammar table if it is a verb. */
    record Word(int address, String text, OptionalInt verb) {}
}
