package inform.zcode.text;

import inform.model.Dictionary;
import inform.model.DictionaryWord;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives the commonest characters the cheapest places in the alphabet. The dictionary keeps only nine Z-characters of a
 * word, so a character may move only if every word that has it is stored whole, before and after: then the game
 * understands exactly the same input.
 */
public final class AlphabetFitter {
    private static final int HIGHEST_BYTE = 0xff;

    private final Alphabet original;
    private final int capacity;
    private final List<String> words = new ArrayList<>();

    public AlphabetFitter(Zscii zscii, Dictionary dictionary) {
        original = zscii.alphabet();
        capacity = zscii.keyCapacity();
        for (DictionaryWord word : dictionary.sorted()) {
            words.add(ZCharacters.unpackKey(word.key(), original) + cutOff(word, zscii));
        }
    }

    /** The letter, if any, of which the key holds only a part. */
    private String cutOff(DictionaryWord word, Zscii zscii) {
        String kept = ZCharacters.unpackKey(word.key(), original);
        if (word.spelling().length() <= kept.length() || TextEncoder.plainCost(kept, original) == capacity) {
            return "";
        }
        int code = zscii.lookUp(word.spelling().charAt(kept.length()));
        return code == Zscii.ABSENT ? "" : String.valueOf((char) code);
    }

    /** The best alphabet for text that spells out each ZSCII code this often. */
    Alphabet fit(int[] counts) {
        Alphabet alphabet = original;
        for (Alphabet better = improve(alphabet, counts); better != alphabet; better = improve(alphabet, counts)) {
            alphabet = better;
        }
        return keepLettersOutOfLastRow(alphabet);
    }

    /** Makes the one exchange that saves most. */
    private Alphabet improve(Alphabet alphabet, int[] counts) {
        Alphabet best = alphabet;
        int bestSaving = 0;
        for (char code = '!'; code <= HIGHEST_BYTE; code++) {
            for (int slot = 0; slot < Alphabet.SIZE && counts[code] > 0; slot++) {
                char displaced = alphabet.at(slot);
                int dearer = alphabet.costOf(code) - alphabet.costOf(displaced);
                int saving = dearer * (counts[code] - counts[displaced]);
                if (dearer > 0 && saving > bestSaving && mayDisplace(code, slot, alphabet)) {
                    Alphabet changed = alphabet.with(slot, code);
                    if (keepsWordsWhole(changed, code, displaced)) {
                        best = changed;
                        bestSaving = saving;
                    }
                }
            }
        }
        return best;
    }

    private static boolean mayDisplace(char code, int slot, Alphabet alphabet) {
        boolean evictsLetter = alphabet.slotOf(code) == Alphabet.ABSENT && isSmallLetter(alphabet.at(slot));
        return slot != Alphabet.ESCAPE_SLOT && slot != Alphabet.NEW_LINE_SLOT && !evictsLetter;
    }

    private boolean keepsWordsWhole(Alphabet changed, char first, char second) {
        for (String word : words) {
            boolean affected = word.indexOf(first) >= 0 || word.indexOf(second) >= 0;
            if (affected && (fillsKey(word, original) || fillsKey(word, changed))) {
                return false;
            }
        }
        return true;
    }

    private boolean fillsKey(String word, Alphabet alphabet) {
        ZCharacters run = new ZCharacters();
        for (char code : word.toCharArray()) {
            run.addLetter(code, alphabet);
        }
        return run.size() >= capacity;
    }

    /** The shift to the last row is also the padding, so a word cut off at such a letter would match a shorter one. */
    private static Alphabet keepLettersOutOfLastRow(Alphabet fitted) {
        Alphabet alphabet = fitted;
        for (int slot = Alphabet.NEW_LINE_SLOT + 1; slot < Alphabet.SIZE; slot++) {
            for (char capital = 'A'; capital <= 'Z' && isSmallLetter(alphabet.at(slot)); capital++) {
                if (alphabet.slotOf(capital) / Alphabet.ROW_LENGTH == 1) {
                    alphabet = alphabet.with(slot, capital);
                }
            }
        }
        return alphabet;
    }

    private static boolean isSmallLetter(char code) {
        return code >= 'a' && code <= 'z';
    }
}
