package inform.lexer;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/** Interns words straight from source bytes, so that a word seen before costs no allocation. */
public final class WordTable {
    private static final int INITIAL_SLOTS = 4096;

    /** The word of tokens that have none. */
    static final Word NO_WORD = new Word("", -1, Keyword.NONE);

    private Word[] words = new Word[INITIAL_SLOTS];
    private byte[][] spellings = new byte[INITIAL_SLOTS][];
    private int[] hashes = new int[INITIAL_SLOTS];
    private int count;
    private int nextId;

    public WordTable() {
        for (Keyword keyword : Keyword.values()) {
            if (keyword != Keyword.NONE) {
                byte[] bytes = keyword.spelling().getBytes(StandardCharsets.ISO_8859_1);
                add(bytes, hashOf(bytes), new Word(keyword.spelling(), nextId++, keyword));
            }
        }
    }

    /** The next value of a hash that the lexer works out while it looks for the word's end. */
    static int hash(int hash, byte next) {
        return hash * 31 + next;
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
        int mask = words.length - 1;
        for (int slot = spread(hash) & mask; words[slot] != null; slot = (slot + 1) & mask) {
            if (hashes[slot] == hash && matches(spellings[slot], source, from, to)) {
                return words[slot];
            }
        }
        byte[] bytes = Arrays.copyOfRange(source, from, to);
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        String lowerCase = text.toLowerCase(Locale.ROOT);
        Word word = lowerCase.equals(text) ? new Word(text, nextId++, Keyword.NONE) : new Word(text, intern(lowerCase));
        add(bytes, hash, word);
        return word;
    }

    private static boolean matches(byte[] spelling, byte[] source, int from, int to) {
        if (spelling.length != to - from) {
            return false;
        }
        for (int i = 0; i < spelling.length; i++) {
            if (spelling[i] != source[from + i]) {
                return false;
            }
        }
        return true;
    }

    /** Generated names differ only in their last digits, and would otherwise fill runs of neighbouring slots. */
    private static int spread(int hash) {
        int mixed = hash * 0x9E3779B9;
        return mixed ^ (mixed >>> 16);
    }

    private void add(byte[] spelling, int hash, Word word) {
        if (++count * 2 > words.length) {
            grow();
        }
        place(spelling, hash, word);
    }

    private void place(byte[] spelling, int hash, Word word) {
        int mask = words.length - 1;
        int slot = spread(hash) & mask;
        while (words[slot] != null) {
            slot = (slot + 1) & mask;
        }
        words[slot] = word;
        spellings[slot] = spelling;
        hashes[slot] = hash;
    }

    private void grow() {
        Word[] oldWords = words;
        byte[][] oldSpellings = spellings;
        int[] oldHashes = hashes;
        words = new Word[oldWords.length * 4];
        spellings = new byte[words.length][];
        hashes = new int[words.length];
        for (int slot = 0; slot < oldWords.length; slot++) {
            if (oldWords[slot] != null) {
                place(oldSpellings[slot], oldHashes[slot], oldWords[slot]);
            }
        }
    }
}
