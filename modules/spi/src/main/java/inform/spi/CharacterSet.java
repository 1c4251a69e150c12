package inform.spi;

import inform.model.Program;
import inform.model.Text;
import java.util.List;

/** How a machine stores characters. Characters are as in {@link Text}: Unicode, or marked {@link Text#NATIVE}. */
public interface CharacterSet {
    /**
     * A dictionary word as the machine stores it.
     *
     * @param bytes the stored text, padded, one byte a {@code char}
     * @param lettersRead how many letters were begun before the entry was full
     * @param truncated whether any letter, or part of one, was lost
     */
    record DictionaryKey(String bytes, int lettersRead, boolean truncated) {}

    /** The forms of the {@code Zcharacter} directive. */
    enum Change {
        /** One character is moved into the alphabet. */
        ADD_TO_ALPHABET,
        /** The three rows of the alphabet are replaced. */
        SET_ALPHABET,
        SET_TABLE,
        EXTEND_TABLE,
        /** The characters are the machine's codes for keys that end a line of input. */
        ADD_TERMINATORS
    }

    /** The number that a character literal has; reports an error if the machine has none for it. */
    int codeOf(int character, int position);

    /** Reports an error if a text has a character that the machine cannot print. */
    default void check(Text text) {}

    /** Folds a word's case, encodes it and truncates it; reports characters that cannot be stored. */
    DictionaryKey dictionaryKey(int[] letters, int position);

    /**
     * Carries out a {@code Zcharacter} directive, or reports why it cannot.
     *
     * @param rows three for {@link Change#SET_ALPHABET}, otherwise one
     * @param program as read so far, since letters that its texts use must stay in the alphabet
     */
    void change(Change change, List<int[]> rows, Program program, int position);

    /** The {@code Zcharacter} directives that would bring a new character set to the state that this one is in. */
    default List<String> directives() {
        return List.of();
    }
}
