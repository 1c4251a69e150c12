package inform.lexer;

/** The kinds of token. Each piece of punctuation is a kind of its own; keywords are words like any other. */
public enum TokenKind {
    END("the end of the file"),
    WORD("a name"),
    NUMBER("a number"),
    /** One word of a floating-point literal. */
    FLOAT("a floating-point number"),
    /** Text in double quotes. */
    STRING("a string"),
    /** A character or dictionary word, in single quotes. */
    QUOTED("a quoted word"),
    /** {@code ##Name}. */
    ACTION("##"),
    /** The old forms {@code #a$Name}, {@code #g$name}, {@code #n$word}, {@code #r$Name} and {@code #w$word}. */
    HASH_DOLLAR("#$"),

    HASH("#"),
    AT("@"),
    SEMICOLON(";"),
    COLON(":"),
    COMMA(","),
    QUESTION("?"),
    OPEN_PAREN("("),
    CLOSE_PAREN(")"),
    OPEN_BRACKET("["),
    CLOSE_BRACKET("]"),
    OPEN_BRACE("{"),
    CLOSE_BRACE("}"),
    ASSIGN("="),
    EQUAL("=="),
    NOT_EQUAL("~="),
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    AND_AND("&&"),
    OR_OR("||"),
    NOT("~~"),
    PLUS("+"),
    MINUS("-"),
    STAR("*"),
    SLASH("/"),
    PERCENT("%"),
    AMPERSAND("&"),
    BAR("|"),
    TILDE("~"),
    ARROW("->"),
    LONG_ARROW("-->"),
    PLUS_PLUS("++"),
    MINUS_MINUS("--"),
    DOT("."),
    DOT_AMPERSAND(".&"),
    DOT_HASH(".#"),
    DOUBLE_COLON("::");

    private final String spelling;

    TokenKind(String spelling) {
        this.spelling = spelling;
    }

    /** The punctuation itself, or a description. */
    public String spelling() {
        return spelling;
    }
}
