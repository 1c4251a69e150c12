package inform.lexer;

/** One spelling of a name. Each is stored once, so the parser compares and looks up words without touching their text. */
public final class Word {
    private final String text;
    private final int id;
    private final Keyword keywordInAnyCase;
    private final Keyword keyword;

    /** A word in lower case. */
    Word(String text, int id, Keyword keyword) {
        this.text = text;
        this.id = id;
        this.keywordInAnyCase = keyword;
        this.keyword = keyword;
    }

    /** Another spelling of {@code lowerCase}. */
    Word(String text, Word lowerCase) {
        this.text = text;
        this.id = lowerCase.id;
        this.keywordInAnyCase = lowerCase.keyword;
        this.keyword = Keyword.NONE;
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
