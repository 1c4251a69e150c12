package inform.lexer;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Interns words straight from source bytes, so that a word seen before costs no allocation. Any thread may
 * use it: a search takes no lock, and one that fails is made again under the lock.
 */
public final class WordTable {
    private static final int INITIAL_SLOTS = 4096;
    private static final int LOWER_CASE_BIT = 0x20;

    /** The word of tokens that have none. */
    static final Word NO_WORD = new Word("", -1, Keyword.NONE, Keyword.NONE);

    /** The fields of this and of a word are final, so a thread that sees either sees it whole. */
    private record Slots(Word[] words, int[] hashes) {
        Slots(int size) {
            this(new Word[size], new int[size]);
        }

        void place(int hash, Word word) {
            int mask = words.length - 1;
            int slot = spread(hash) & mask;
            while (words[slot] != null) {
                slot = (slot + 1) & mask;
            }
            hashes[slot] = hash;
            words[slot] = word;
        }
    }

    private Slots slots = new Slots(INITIAL_SLOTS);
    private int count;
    private int nextId;

    public WordTable() {
        for (Keyword keyword : Keyword.values()) {
            if (keyword != Keyword.NONE) {
                byte[] bytes = keyword.spelling().getBytes(StandardCharsets.ISO_8859_1);
                add(hashOf(bytes), new Word(keyword.spelling(), nextId++, keyword, keyword));
            }
        }
    }

    /**
     * The next value of a hash that the lexer works out while it looks for the word's end. Letter case does not count,
     * so the search for a new spelling passes any other spelling of the same name.
     */
    static int hash(int hash, byte next) {
        return hash * 31 + (next | LOWER_CASE_BIT);
    }

    private static int hashOf(byte[] bytes) {
        int hash = 0;
        for (byte next : bytes) {
            hash = hash(hash, next);
        }
        return hash;
    }

    public Word intern(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        return intern(bytes, 0, bytes.length, hashOf(bytes));
    }

    Word intern(byte[] source, int from, int to, int hash) {
        Word word = find(source, from, to, hash);
        return word != null ? word : addSpelling(source, from, to, hash);
    }

    private @Nullable Word find(byte[] source, int from, int to, int hash) {
        Slots current = slots;
        Word[] words = current.words;
        int mask = words.length - 1;
        Word word;
        for (int slot = spread(hash) & mask; (word = words[slot]) != null; slot = (slot + 1) & mask) {
            if (current.hashes[slot] == hash && word.isSpelled(source, from, to)) {
                return word;
            }
        }
        return null;
    }

    private synchronized Word addSpelling(byte[] source, int from, int to, int hash) {
        Word justAdded = find(source, from, to, hash);
        if (justAdded != null) {
            return justAdded;
        }
        String text = new String(source, from, to - from, StandardCharsets.ISO_8859_1);
        Word other = inAnyCase(text, hash);
        Word word = other == null
                ? new Word(text, nextId++, Keyword.NONE, Keyword.NONE)
                : new Word(text, other.id(), Keyword.NONE, other.keywordInAnyCase());
        add(hash, word);
        return word;
    }

    private @Nullable Word inAnyCase(String text, int hash) {
        Word[] words = slots.words;
        int mask = words.length - 1;
        for (int slot = spread(hash) & mask; words[slot] != null; slot = (slot + 1) & mask) {
            if (slots.hashes[slot] == hash && words[slot].text().equalsIgnoreCase(text)) {
                return words[slot];
            }
        }
        return null;
    }

    /** Generated names differ only in their last digits, and would otherwise fill runs of neighbouring slots. */
    private static int spread(int hash) {
        int mixed = hash * 0x9E3779B9;
        return mixed ^ (mixed >>> 16);
    }

    private void add(int hash, Word word) {
        if (++count * 2 > slots.words.length) {
            grow();
        }
        slots.place(hash, word);
    }

    private void grow() {
        Slots larger = new Slots(slots.words.length * 4);
        for (int slot = 0; slot < slots.words.length; slot++) {
            if (slots.words[slot] != null) {
                larger.place(slots.hashes[slot], slots.words[slot]);
            }
        }
        slots = larger;
    }
}
