package inform.parser.statement;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.Local;
import inform.model.Variable;
import inform.model.tree.Expr;
import inform.model.tree.Stmt;
import inform.parser.core.Parsing;
import inform.parser.core.TokenStream;
import inform.parser.expression.Context;
import inform.parser.expression.ExpressionParser;
import inform.source.Note;
import inform.source.Problem;

/** Reads {@code while}, {@code do}, {@code for} and {@code objectloop}. Each method begins at the keyword. */
final class LoopParser {
    private final Parsing parsing;
    private final TokenStream tokens;
    private final ExpressionParser expressions;
    private final StatementParser statements;

    LoopParser(Parsing parsing, ExpressionParser expressions, StatementParser statements) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.expressions = expressions;
        this.statements = statements;
    }

    /** {@code while = "while" "(" expression ")" statement} */
    Stmt whileLoop() {
        int position = tokens.next().position();
        return new Stmt.Loop(null, statements.parenthesisedCondition(), null, statements.loopBody(), position);
    }

    /** {@code do = "do" statement "until" "(" expression ")"} */
    Stmt doLoop() {
        int position = tokens.next().position();
        Stmt body = statements.loopBody();
        int conditionPosition = tokens.peek().position();
        if (!tokens.take(Keyword.UNTIL)) {
            throw tokens.expected("'until'", new Note(position, "to match this 'do'"));
        }
        return new Stmt.DoUntil(body, statements.parenthesisedCondition(), position, conditionPosition);
    }

    /** {@code for = "for" "(" expression? ":" expression? ":" expression? ")" statement} */
    Stmt forLoop() {
        int position = tokens.next().position();
        tokens.expect(TokenKind.OPEN_PAREN);
        int startPosition = tokens.peek().position();
        int conditionPosition = position;
        Expr start = atSeparator() ? null : expressions.effect(Context.LOOP_START);
        Expr condition = null;
        if (!tokens.take(TokenKind.DOUBLE_COLON)) {
            separator();
            conditionPosition = tokens.peek().position();
            condition = atSeparator() ? null : expressions.condition(Context.SEQUENCE);
            separator();
        }
        Stmt.Loop.Parts parts = new Stmt.Loop.Parts(
                startPosition, conditionPosition, tokens.peek().position());
        Expr step = tokens.at(TokenKind.CLOSE_PAREN) ? null : expressions.effect(Context.SEQUENCE);
        tokens.expect(TokenKind.CLOSE_PAREN);
        return new Stmt.Loop(start, condition, step, statements.loopBody(), position, parts);
    }

    private boolean atSeparator() {
        return tokens.at(TokenKind.COLON) || tokens.at(TokenKind.SEMICOLON) || tokens.at(TokenKind.DOUBLE_COLON);
    }

    private void separator() {
        if (tokens.at(TokenKind.SEMICOLON)) {
            String message = "This ';' is read as ':': write for (start : condition : step)";
            parsing.report(Problem.SEMICOLON_IN_FOR, tokens.next().position(), message);
        } else {
            tokens.expect(TokenKind.COLON);
        }
    }

    /**
     * <pre>{@code
     * objectLoop = "objectloop" "(" ( NAME ( "in" | "near" | "from" ) expression | expression ) ")" statement
     * }</pre>
     */
    Stmt objectLoop() {
        int position = tokens.next().position();
        tokens.expect(TokenKind.OPEN_PAREN);
        Variable variable = loopVariable(tokens.peek());
        Stmt.ObjectLoop.Range range = range();
        Expr subject = null;
        if (range != Stmt.ObjectLoop.Range.ALL) {
            tokens.next();
            tokens.next();
            subject = expressions.quantity(Context.SEQUENCE);
        } else if (tokens.peek(1).is(TokenKind.CLOSE_PAREN)) {
            tokens.next();
        } else {
            subject = expressions.condition(Context.SEQUENCE);
        }
        tokens.expect(TokenKind.CLOSE_PAREN);
        return new Stmt.ObjectLoop(variable, range, subject, statements.loopBody(), position);
    }

    private Variable loopVariable(Token name) {
        if (name.is(TokenKind.WORD)) {
            Local local = parsing.scope.useLocal(name);
            if ((local != null ? local : parsing.names.reference(name)) instanceof Variable variable) {
                return variable;
            }
        }
        throw tokens.expected("the variable of the 'objectloop'");
    }

    /** Only {@code (x in y)} with a single token for y follows the tree; anything longer is a condition. */
    private Stmt.ObjectLoop.Range range() {
        return switch (tokens.peek(1).keyword()) {
            case NEAR -> Stmt.ObjectLoop.Range.NEAR;
            case FROM -> Stmt.ObjectLoop.Range.FROM;
            case IN -> tokens.peek(3).is(TokenKind.CLOSE_PAREN) ? Stmt.ObjectLoop.Range.IN : Stmt.ObjectLoop.Range.ALL;
            default -> Stmt.ObjectLoop.Range.ALL;
        };
    }
}
