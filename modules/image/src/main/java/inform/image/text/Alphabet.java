package inform.image.text;

import inform.model.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the symbols that a Huffman code stands for: the end of a string, the characters and dynamic strings, and
 * phrases of several characters. A Latin-1 character's number is its code.
 */
final class Alphabet {
    /** The symbol that ends a string. */
    static final int END = 0x100;

    private final Map<Integer, Integer> beyondLatin1 = new HashMap<>();
    private final List<int[]> spellings = new ArrayList<>();

    Alphabet() {
        for (int character = 0; character < END; character++) {
            spellings.add(new int[] {character});
        }
        spellings.add(new int[0]);
    }

    /** A symbol for each character. Where each is its own symbol, the array is the one given. */
    int[] symbolsOf(int[] characters) {
        int[] symbols = characters;
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] >= END) {
                symbols = symbols == characters ? characters.clone() : symbols;
                symbols[i] = symbolOf(characters[i] & ~Text.NATIVE);
            }
        }
        return symbols;
    }

    private int symbolOf(int character) {
        if (character < END) {
            return character;
        }
        Integer known = beyondLatin1.get(character);
        if (known == null) {
            known = add(new int[] {character});
            beyondLatin1.put(character, known);
        }
        return known;
    }

    /** Adds a symbol that prints these characters. */
    int add(int[] characters) {
        spellings.add(characters);
        return spellings.size() - 1;
    }

    /** What a symbol prints: Unicode characters, or one marked {@link Text#DYNAMIC}. */
    int[] spelling(int symbol) {
        return spellings.get(symbol);
    }

    int size() {
        return spellings.size();
    }

    /** How often each symbol comes in these strings, their ends included. */
    int[] count(int[][] strings) {
        int[] counts = new int[size()];
        for (int[] string : strings) {
            for (int symbol : string) {
                counts[symbol]++;
            }
        }
        counts[END] = strings.length;
        return counts;
    }
}
