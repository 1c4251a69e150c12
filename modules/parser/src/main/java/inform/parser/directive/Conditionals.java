package inform.parser.directive;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.Identity;
import inform.model.Symbol;
import inform.parser.core.Carried.OpenCondition;
import inform.parser.core.Parsing;
import inform.parser.core.SyntaxError;
import inform.parser.core.TokenStream;
import inform.parser.expression.Context;
import inform.parser.expression.ExpressionParser;
import inform.source.CompileAborted;
import inform.source.Problem;
import java.util.Deque;

/** Conditional compilation. These directives act on the token stream itself, so they can cut through any construct. */
final class Conditionals implements TokenStream.Interceptor {
    private static final String VERSION_PREFIX = "VN_";
    private static final int VERSION_DIGITS = 4;

    private final Parsing parsing;
    private final TokenStream tokens;
    private final ExpressionParser expressions;
    private final CompilerDirectives compiler;
    private final Deque<OpenCondition> open;

    Conditionals(Parsing parsing, ExpressionParser expressions, CompilerDirectives compiler) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.expressions = expressions;
        this.compiler = compiler;
        this.open = parsing.carried.conditions;
    }

    @Override
    public boolean handles(Token name) {
        return switch (name.keywordInAnyCase()) {
            case IFNOT, ENDIF, MESSAGE, ORIGSOURCE, TRACE -> true;
            default -> opens(name);
        };
    }

    private static boolean opens(Token name) {
        return switch (name.keywordInAnyCase()) {
            case IFDEF, IFNDEF, IFTRUE, IFFALSE, IFV3, IFV5 -> true;
            default -> false;
        };
    }

    /**
     * <pre>{@code
     * conditional = ( ( "Ifdef" | "Ifndef" ) NAME | ( "Iftrue" | "Iffalse" ) CONSTANT | "Ifv3" | "Ifv5"
     *     | "Ifnot" | "Endif" | message | originalSource | trace ) ";"
     * }</pre>
     */
    @Override
    public void run(Token name) {
        boolean holds = true;
        try {
            parsing.enterNesting(name.position());
            holds = readOperands(name);
            tokens.expect(TokenKind.SEMICOLON);
        } catch (SyntaxError reported) {
            skipRestOfLine();
        } finally {
            parsing.leaveNesting();
        }
        if (opens(name)) {
            open.push(new OpenCondition(name.position(), false));
            if (!holds) {
                skipPart();
            }
        } else if (name.keywordInAnyCase() == Keyword.IFNOT && beginSecondPart(name)) {
            skipPart();
        } else if (name.keywordInAnyCase() == Keyword.ENDIF && open.poll() == null) {
            parsing.report(Problem.SYNTAX, name.position(), "No 'If...' is open for this 'Endif' to close");
        }
    }

    private void skipRestOfLine() {
        boolean ended = false;
        while (!ended && !tokens.at(TokenKind.END) && !parsing.margins.beginsLine(tokens.peek())) {
            ended = tokens.next().is(TokenKind.SEMICOLON);
        }
    }

    /** Reads up to the semicolon, and says whether the condition, if there is one, holds. */
    private boolean readOperands(Token name) {
        switch (name.keywordInAnyCase()) {
            case MESSAGE -> compiler.message(name);
            case ORIGSOURCE -> compiler.originalSource(name);
            case TRACE -> compiler.trace();
            default -> {}
        }
        return switch (name.keywordInAnyCase()) {
            case IFDEF -> isDefined();
            case IFNDEF -> !isDefined();
            case IFTRUE -> expressions.number(Context.CONSTANT, "The condition of 'Iftrue'") != 0;
            case IFFALSE -> expressions.number(Context.CONSTANT, "The condition of 'Iffalse'") == 0;
            case IFV3 -> parsing.target.isVersion3();
            case IFV5 -> !parsing.target.isVersion3();
            default -> true;
        };
    }

    private boolean isDefined() {
        Token name = tokens.expect(TokenKind.WORD, "a symbol's name");
        Symbol symbol = parsing.names.symbol(name);
        if (symbol.isDefined()) {
            symbol.markUsed(name.position());
        }
        return symbol.isDefined() || isSupportedVersion(name.word().text());
    }

    /** {@code VN_1630} asks for release 6.30 or later. */
    private static boolean isSupportedVersion(String name) {
        if (!name.startsWith(VERSION_PREFIX) || name.length() != VERSION_PREFIX.length() + VERSION_DIGITS) {
            return false;
        }
        try {
            return Integer.parseInt(name.substring(VERSION_PREFIX.length())) <= Identity.LANGUAGE_VERSION_NUMBER;
        } catch (NumberFormatException notAVersion) {
            return false;
        }
    }

    private boolean beginSecondPart(Token ifnot) {
        OpenCondition current = open.poll();
        if (current == null) {
            parsing.report(Problem.SYNTAX, ifnot.position(), "No 'If...' is open for this 'Ifnot' to belong to");
            return false;
        }
        if (current.inSecondPart()) {
            parsing.report(
                    Problem.SYNTAX,
                    ifnot.position(),
                    "The open 'If...' has had its 'Ifnot' already: is an 'Endif' missing?");
        }
        open.push(new OpenCondition(current.position(), true));
        return true;
    }

    /** Skips to just after the {@code Ifnot} or {@code Endif} of the innermost open condition. */
    private void skipPart() {
        int start = tokens.previous().position() + 1;
        int depth = 0;
        for (Token token = tokens.skip(); !token.is(TokenKind.END); token = tokens.skip()) {
            Keyword keyword = token.keywordInAnyCase();
            if (opens(token)) {
                depth++;
            } else if (keyword == Keyword.ENDIF && depth-- == 0) {
                open.pop();
                endSkipping(start, token);
                return;
            } else if (keyword == Keyword.IFNOT && depth == 0) {
                beginSecondPart(token);
                endSkipping(start, token);
                return;
            }
        }
        String message = "This 'If...' has no matching 'Endif', so the rest of the source is left out";
        parsing.report(Problem.SYNTAX, open.element().position(), message);
        throw new CompileAborted(message);
    }

    private void endSkipping(int start, Token directive) {
        parsing.noteInactive(start, directive.position());
        if (!tokens.take(TokenKind.SEMICOLON)) {
            tokens.expected("';'");
        }
    }

    void checkAllClosed() {
        OpenCondition unclosed = open.peek();
        if (unclosed != null) {
            parsing.report(Problem.MISSING_ENDIF, unclosed.position(), "This 'If...' has no matching 'Endif'");
            open.clear();
        }
    }
}
