package inform.parser.core;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.Symbol;

/**
 * Recognises the start of a directive or a property where none is expected, which shows that what came before was
 * left unfinished. The tests are strict, because they must never hold in the middle of a correct construct.
 */
public final class Landmarks {
    private final TokenStream tokens;
    private final Margins margins;
    private final Names names;

    Landmarks(TokenStream tokens, Margins margins, Names names) {
        this.tokens = tokens;
        this.margins = margins;
        this.names = names;
    }

    /** Whether a line such as {@code Constant X} or {@code Room cellar "Cellar" with} comes next. */
    public boolean atDirective() {
        Token first = tokens.peek();
        if (!first.is(TokenKind.WORD) || first.word().text().charAt(0) > 'Z' || !margins.beginsLine(first)) {
            return false;
        }
        return switch (first.keywordInAnyCase()) {
            case OBJECT, NEARBY, CLASS -> tokens.peek(1).is(TokenKind.ARROW) || isNewName(tokens.peek(1));
            case ARRAY, ATTRIBUTE, CONSTANT, EXTEND, FAKE_ACTION, GLOBAL, INCLUDE, PROPERTY, REPLACE, VERB ->
                kindOf(first) == Symbol.Kind.UNDEFINED && isOperand(tokens.peek(1));
            default -> kindOf(first) == Symbol.Kind.CLASS && atObjectHeader();
        };
    }

    private boolean atObjectHeader() {
        if (!isNewName(tokens.peek(1))) {
            return tokens.peek(1).is(TokenKind.ARROW);
        }
        int ahead = tokens.peek(2).is(TokenKind.STRING) ? 3 : 2;
        ahead += kindOf(tokens.peek(ahead)) == Symbol.Kind.OBJECT ? 1 : 0;
        return tokens.peek(ahead).keyword() == Keyword.WITH;
    }

    /** Whether a line such as {@code description "..."}, {@code after [} or {@code has light} comes next. */
    public boolean atPartOfObject() {
        Token first = tokens.peek();
        boolean isKnown = first.keyword() == Keyword.HAS || first.keyword() == Keyword.WITH || isProperty(first);
        return first.is(TokenKind.WORD)
                && (tokens.peek(1).is(TokenKind.OPEN_BRACKET) || isKnown && isOperand(tokens.peek(1)))
                && margins.beginsLine(first);
    }

    /** Whether a directive could begin with the next token, wherever that stands. */
    public boolean mayBeAtDirective() {
        Token first = tokens.peek();
        return first.keywordInAnyCase().isDirective()
                        && !tokens.peek(1).is(TokenKind.COLON)
                        && !tokens.peek(1).is(TokenKind.ASSIGN)
                || first.is(TokenKind.OPEN_BRACKET)
                || first.is(TokenKind.HASH)
                || kindOf(first) == Symbol.Kind.CLASS;
    }

    /** Whether a token is the name of a property. */
    public boolean isProperty(Token token) {
        Symbol.Kind kind = kindOf(token);
        return kind == Symbol.Kind.PROPERTY || kind == Symbol.Kind.INDIVIDUAL_PROPERTY;
    }

    /** Whether a token is a whole operand, and so cannot continue an expression that has just had one. */
    public static boolean isOperand(Token token) {
        return switch (token.kind()) {
            case NUMBER, STRING, QUOTED, ACTION -> true;
            case WORD -> !token.keyword().isOperator() && token.keyword() != Keyword.TO;
            default -> false;
        };
    }

    private boolean isNewName(Token token) {
        return token.is(TokenKind.WORD)
                && isOperand(token)
                && !isSegment(token)
                && kindOf(token) == Symbol.Kind.UNDEFINED;
    }

    private static boolean isSegment(Token token) {
        return token.keyword() == Keyword.WITH
                || token.keyword() == Keyword.PRIVATE
                || token.keyword() == Keyword.CLASS;
    }

    private Symbol.Kind kindOf(Token token) {
        return token.is(TokenKind.WORD) ? names.kindOf(token.word()) : Symbol.Kind.UNDEFINED;
    }
}
