package inform.lexer;

import org.jspecify.annotations.Nullable;

/** Scans operators and separators, taking the longest match. */
final class Punctuation {
    private Punctuation() {}

    /** The punctuation that begins with {@code first}, which has been consumed; null if none does. */
    static @Nullable TokenKind scan(Cursor in, byte first) {
        return switch (first) {
            case ';' -> TokenKind.SEMICOLON;
            case ',' -> TokenKind.COMMA;
            case '(' -> TokenKind.OPEN_PAREN;
            case ')' -> TokenKind.CLOSE_PAREN;
            case '[' -> TokenKind.OPEN_BRACKET;
            case ']' -> TokenKind.CLOSE_BRACKET;
            case '{' -> TokenKind.OPEN_BRACE;
            case '}' -> TokenKind.CLOSE_BRACE;
            case '@' -> TokenKind.AT;
            case '?' -> TokenKind.QUESTION;
            case '*' -> TokenKind.STAR;
            case '/' -> TokenKind.SLASH;
            case '%' -> TokenKind.PERCENT;
            case ':' -> in.take(':') ? TokenKind.DOUBLE_COLON : TokenKind.COLON;
            case '=' -> in.take('=') ? TokenKind.EQUAL : TokenKind.ASSIGN;
            case '<' -> in.take('=') ? TokenKind.LESS_OR_EQUAL : TokenKind.LESS;
            case '>' -> in.take('=') ? TokenKind.GREATER_OR_EQUAL : TokenKind.GREATER;
            case '&' -> in.take('&') ? TokenKind.AND_AND : TokenKind.AMPERSAND;
            case '|' -> in.take('|') ? TokenKind.OR_OR : TokenKind.BAR;
            case '+' -> in.take('+') ? TokenKind.PLUS_PLUS : TokenKind.PLUS;
            case '~' -> in.take('~') ? TokenKind.NOT : in.take('=') ? TokenKind.NOT_EQUAL : TokenKind.TILDE;
            case '-' -> afterMinus(in);
            case '.' -> afterDot(in);
            default -> null;
        };
    }

    private static TokenKind afterMinus(Cursor in) {
        if (in.take('-')) {
            return in.take('>') ? TokenKind.LONG_ARROW : TokenKind.MINUS_MINUS;
        }
        return in.take('>') ? TokenKind.ARROW : TokenKind.MINUS;
    }

    /** The doubled forms ({@code ..&}), which replacement veneers use, mean the same as the single ones. */
    private static TokenKind afterDot(Cursor in) {
        in.take('.');
        return in.take('&') ? TokenKind.DOT_AMPERSAND : in.take('#') ? TokenKind.DOT_HASH : TokenKind.DOT;
    }
}
