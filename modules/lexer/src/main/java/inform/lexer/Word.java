package inform.lexer;

/** One spelling of a name. Each is stored once, so the parser compares and looks up words without touching their text. */
public final class Word {
    private final String text;
    private final int id;
    private final Keyword keywordInAnyCase;
    private final Keyword keyword;

    /** Where the spelling was first met. Comparing bytes there is quicker than decoding, and needs no copy. */
    private final byte[] source;

    private final int start;
    private final int length;

    Word(byte[] source, int start, String text, int id, Keyword keyword, Keyword keywordInAnyCase) {
        this.source = source;
        this.start = start;
        this.length = text.length();
        this.text = text;
        this.id = id;
        this.keyword = keyword;
        this.keywordInAnyCase = keywordInAnyCase;
    }

    boolean isSpelled(byte[] bytes, int from, int to) {
        if (length != to - from) {
            return false;
        }
        byte[] own = source;
        for (int at = from, ownAt = start; at < to; at++, ownAt++) {
            if (own[ownAt] != bytes[at]) {
                return false;
            }
        }
        return true;
    }

    public String text() {
        return text;
    }

    /** Counts from 0, and is the same for spellings that differ only in letter case. */
    public int id() {
        return id;
    }

    /** For statements and operators, which must be in lower case. */
    public Keyword keyword() {
        return keyword;
    }

    /** For directives, where case does not count. */
    public Keyword keywordInAnyCase() {
        return keywordInAnyCase;
    }

    @Override
    public String toString() {
        return text;
    }
}
