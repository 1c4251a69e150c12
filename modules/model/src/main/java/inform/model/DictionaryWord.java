package inform.model;

import org.jspecify.annotations.Nullable;

/** An entry in the game's dictionary. As a value it is the entry's address. */
public final class DictionaryWord extends Value implements Comparable<DictionaryWord> {
    public static final int VERB = 0x01;
    public static final int META = 0x02;
    public static final int PLURAL = 0x04;
    public static final int PREPOSITION = 0x08;
    public static final int SINGULAR = 0x10;

    /** Marks truncated words under {@code $DICT_TRUNCATE_FLAG}, and otherwise verbs. */
    public static final int TRUNCATED = 0x40;

    public static final int NOUN = 0x80;

    private String key;
    private final String spelling;
    private final int id;
    private int flags;
    private int extraData;
    private @Nullable Verb verb;

    DictionaryWord(String key, String spelling, int id) {
        this.key = key;
        this.spelling = spelling;
        this.id = id;
    }

    /** The bytes that the story holds for the word's text, one a {@code char}. Entries sort by this. */
    public String key() {
        return key;
    }

    void setKey(String newKey) {
        key = newKey;
    }

    /** As first written, before truncation. */
    public String spelling() {
        return spelling;
    }

    /** Counts from 0, in order of first mention. */
    public int id() {
        return id;
    }

    /** The first data field, {@code #dict_par1}. */
    public int flags() {
        return flags;
    }

    public void addFlags(int more) {
        flags |= more;
    }

    /** The grammar that this word begins, which gives {@code #dict_par2}. */
    public @Nullable Verb verb() {
        return verb;
    }

    void setVerb(Verb newVerb) {
        verb = newVerb;
    }

    /** The third data field, {@code #dict_par3}; in grammar version 1 it holds a preposition's number. */
    public int extraData() {
        return extraData;
    }

    public void addExtraData(int more) {
        extraData |= more;
    }

    @Override
    public int compareTo(DictionaryWord other) {
        return key.compareTo(other.key);
    }

    @Override
    public String toString() {
        return "'" + spelling + "'";
    }

    void saveIn(Snapshot snapshot) {
        String savedKey = key;
        int savedFlags = flags;
        int savedExtraData = extraData;
        Verb savedVerb = verb;
        snapshot.add(() -> {
            key = savedKey;
            flags = savedFlags;
            extraData = savedExtraData;
            verb = savedVerb;
        });
    }
}
