package inform.lexer;

import java.nio.charset.StandardCharsets;

/** One spelling of a name. Each is stored once, so the parser compares and looks up words without touching their text. */
public final class Word {
    private final String text;
    private final int id;
    private final Keyword keywordInAnyCase;
    private final Keyword keyword;

    /** Comparing with these is quicker than decoding. */
    private final byte[] spelling;

    Word(String text, int id, Keyword keyword, Keyword keywordInAnyCase) {
        this.spelling = text.getBytes(StandardCharsets.ISO_8859_1);
        this.text = text;
        this.id = id;
        this.keyword = keyword;
        this.keywordInAnyCase = keywordInAnyCase;
    }

    boolean isSpelled(byte[] bytes, int from, int to) {
        byte[] own = spelling;
        if (own.length != to - from) {
            return false;
        }
        for (int at = 0; at < own.length; at++) {
            if (own[at] != bytes[from + at]) {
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
