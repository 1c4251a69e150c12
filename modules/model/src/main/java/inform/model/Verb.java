package inform.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The grammar lines that a group of synonyms share. */
public final class Verb {
    private final int number;
    private final int position;
    private final List<DictionaryWord> words = new ArrayList<>();
    private final List<GrammarLine> lines = new ArrayList<>();

    Verb(int number, int position) {
        this.number = number;
        this.position = position;
    }

    /** Counts from 0. */
    public int number() {
        return number;
    }

    public int position() {
        return position;
    }

    /** Empty when {@code Extend only} has taken every word away. */
    public List<DictionaryWord> words() {
        return Collections.unmodifiableList(words);
    }

    /** Makes a word begin this grammar, and no longer any other. */
    public void addWord(DictionaryWord word) {
        Verb former = word.verb();
        if (former != null) {
            former.words.remove(word);
        }
        words.add(word);
        word.setVerb(this);
    }

    /** In the order that they are tried. The list may be changed. */
    public List<GrammarLine> lines() {
        return lines;
    }

    void saveIn(Snapshot snapshot) {
        snapshot.keep(words);
        snapshot.keep(lines);
    }
}
