package inform.lexer;

/**
 * One token.
 *
 * @param word the name in a {@code WORD}, {@code ACTION} or {@code HASH_DOLLAR}; an empty word otherwise
 * @param text the inside of a {@code STRING} or {@code QUOTED}, with its lines joined but its escapes as written
 * @param value of a {@code NUMBER} or {@code FLOAT}; the letter of a {@code HASH_DOLLAR}
 */
public record Token(TokenKind kind, int position, Word word, String text, int value) {
    /** Punctuation. */
    public static Token of(TokenKind kind, int position) {
        return new Token(kind, position, WordTable.NO_WORD, "", 0);
    }

    public boolean is(TokenKind other) {
        return kind == other;
    }

    /** The keyword that this is when written in lower case, as statements and operators must be. */
    public Keyword keyword() {
        return kind == TokenKind.WORD ? word.keyword() : Keyword.NONE;
    }

    /** The keyword that this is in any letter case, as in directives. */
    public Keyword keywordInAnyCase() {
        return kind == TokenKind.WORD ? word.keywordInAnyCase() : Keyword.NONE;
    }

    /** Much as it was written. */
    @Override
    public String toString() {
        return switch (kind) {
            case WORD -> word.text();
            case NUMBER -> Integer.toString(value);
            case FLOAT -> "$" + Integer.toHexString(value);
            case STRING -> '"' + text + '"';
            case QUOTED -> "'" + text + "'";
            case ACTION -> "##" + word;
            case HASH_DOLLAR -> "#" + (char) value + "$" + word;
            default -> kind.spelling();
        };
    }
}
