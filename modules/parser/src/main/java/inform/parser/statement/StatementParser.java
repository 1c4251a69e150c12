package inform.parser.statement;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.ForwardReference;
import inform.model.tree.Expr;
import inform.model.tree.Stmt;
import inform.parser.core.Parsing;
import inform.parser.core.SyntaxError;
import inform.parser.core.TokenStream;
import inform.parser.expression.Context;
import inform.parser.expression.ExpressionParser;
import inform.source.Problem;
import java.util.ArrayList;
import java.util.List;

/** Reads statements. It handles those that steer control, and hands the rest to the parsers beside it. */
final class StatementParser {
    /** A chain of {@code else if} is as deep a tree as it is long. Generated code has long ones. */
    private static final int MAX_ELSE_IFS = 50_000;

    final Braces braces;
    private final Parsing parsing;
    private final TokenStream tokens;
    private final ExpressionParser expressions;
    private final CommandParser commands;
    private final PrintParser printing;
    private final AssemblyParser assembly;
    private final LoopParser loops;
    private final SwitchParser switches;
    private int enclosingLoops;
    private int enclosingSwitches;
    private int enclosingElseIfs;
    private boolean inObject;

    StatementParser(Parsing parsing, ExpressionParser expressions) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.braces = new Braces(parsing);
        this.expressions = expressions;
        this.commands = new CommandParser(parsing, expressions);
        this.printing = new PrintParser(parsing, expressions);
        this.assembly = new AssemblyParser(parsing, expressions);
        this.loops = new LoopParser(parsing, expressions, this);
        this.switches = new SwitchParser(parsing, expressions, this);
    }

    Stmt routineBody(boolean embedded) {
        inObject = embedded;
        braces.beginRoutine();
        return switches.routineBody();
    }

    /** Whether the next token ends a run of statements. */
    boolean atEndOfBlock() {
        return tokens.at(TokenKind.CLOSE_BRACE) || atEndOfRoutine();
    }

    /** Whether the closing bracket comes next, or something that shows that it was forgotten. */
    boolean atEndOfRoutine() {
        Token next = tokens.peek();
        return switch (next.kind()) {
            case CLOSE_BRACKET, END -> true;
            case OPEN_BRACKET -> parsing.margins.beginsLine(next);
            case WORD ->
                !next.keyword().isStatement()
                        && !parsing.scope.isLocal(next)
                        && (inObject && parsing.landmarks.atPartOfObject()
                                || parsing.landmarks.atDirective() && parsing.margins.isAtMargin(next));
            default -> false;
        };
    }

    /** The next statement; after an error, an empty one. */
    Stmt statement() {
        Token first = tokens.peek();
        try {
            parsing.enterNesting(first.position());
            return dispatch(first);
        } catch (SyntaxError reported) {
            recover();
            return new Stmt.Block(List.of(), first.position());
        } finally {
            parsing.leaveNesting();
        }
    }

    /** The statement that an {@code if} or a loop governs. A label counts as part of the statement after it. */
    Stmt governed() {
        Stmt statement = statement();
        if (!(statement instanceof Stmt.Mark)) {
            return statement;
        }
        List<Stmt> labelled = new ArrayList<>(List.of(statement));
        while (labelled.get(labelled.size() - 1) instanceof Stmt.Mark && !atEndOfBlock()) {
            labelled.add(statement());
        }
        return new Stmt.Block(labelled, statement.position());
    }

    Stmt loopBody() {
        enclosingLoops++;
        Stmt body = governed();
        enclosingLoops--;
        return body;
    }

    /** Skips the rest of a faulty statement, with any block that belongs to it. */
    void recover() {
        int depth = 0;
        while (!atEndOfRoutine()) {
            if (depth == 0 && tokens.at(TokenKind.CLOSE_BRACE)) {
                return;
            }
            TokenKind kind = parsing.discard().kind();
            depth += kind == TokenKind.OPEN_BRACE ? 1 : kind == TokenKind.CLOSE_BRACE ? -1 : 0;
            boolean ended = depth == 0 && (kind == TokenKind.SEMICOLON || kind == TokenKind.CLOSE_BRACE);
            if (ended && tokens.peek().keyword() != Keyword.ELSE) {
                return;
            }
        }
    }

    /** {@code statement = block | keywordStatement | ( printItems | action | assembly | label | expression )? ";"} */
    private Stmt dispatch(Token first) {
        int position = first.position();
        return switch (first.kind()) {
            case WORD ->
                first.keyword() == Keyword.NONE || parsing.scope.isLocal(first) ? evaluation() : keyword(first);
            case OPEN_BRACE -> block();
            case SEMICOLON -> terminated(new Stmt.Block(List.of(), position));
            case STRING -> terminated(printing.items(true, position));
            case LESS -> terminated(commands.action());
            case AT -> terminated(assembly.line());
            case DOT -> terminated(label());
            case HASH ->
                throw parsing.abandon(
                        Problem.SYNTAX,
                        position,
                        "Only #If... directives, #Message, #Origsource and #Trace may be inside a routine");
            default -> evaluation();
        };
    }

    /**
     * <pre>{@code
     * keywordStatement = if | switch | while | for | objectLoop
     *     | ( do | ( "print" | "print_ret" ) printItems | "break" | "continue" | command ) ";"
     * }</pre>
     */
    private Stmt keyword(Token first) {
        int position = first.position();
        return switch (first.keyword()) {
            case IF -> conditional();
            case SWITCH -> choice();
            case WHILE -> loops.whileLoop();
            case FOR -> loops.forLoop();
            case OBJECTLOOP -> loops.objectLoop();
            case DO -> terminated(loops.doLoop());
            case PRINT, PRINT_RET -> terminated(printing.items(tokens.next().keyword() == Keyword.PRINT_RET, position));
            case BREAK ->
                terminated(exit(Stmt.Command.Kind.BREAK, enclosingLoops + enclosingSwitches, "a loop or switch"));
            case CONTINUE -> terminated(exit(Stmt.Command.Kind.CONTINUE, enclosingLoops, "a loop"));
            case ELSE ->
                throw parsing.abandon(
                        Problem.SYNTAX,
                        position,
                        "This 'else' follows no 'if': if that governs several statements, put them in braces");
            case UNTIL ->
                throw parsing.abandon(
                        Problem.SYNTAX,
                        position,
                        "This 'until' ends no 'do': if that governs several statements, put them in braces");
            default -> {
                Stmt command = commands.command(first);
                yield command != null ? terminated(command) : evaluation();
            }
        };
    }

    private Stmt terminated(Stmt statement) {
        tokens.expect(TokenKind.SEMICOLON);
        return statement;
    }

    private Stmt evaluation() {
        Token first = tokens.peek();
        int position = first.position();
        if (!ExpressionParser.canStart(tokens.peek())) {
            throw tokens.expected("a statement");
        }
        Expr expression = expressions.parse(Context.SEQUENCE);
        if (tokens.at(TokenKind.COLON)) {
            throw braces.strayCase(position);
        } else if (expression instanceof ForwardReference unknown) {
            return UnknownStatement.handle(parsing, unknown.symbol(), first, this);
        }
        if (!tokens.at(TokenKind.SEMICOLON)) {
            throw tokens.expected("';'", UnknownStatement.advise(parsing, first));
        }
        expressions.checks().checkHasEffect(expression, position);
        return terminated(new Stmt.Evaluate(expression, position));
    }

    /** {@code block = "{" statement* "}"} */
    private Stmt block() {
        int position = tokens.next().position();
        List<Stmt> inner = new ArrayList<>(2);
        while (!atEndOfBlock() && !braces.atElseOutside(position)) {
            inner.add(statement());
        }
        braces.close(position);
        return new Stmt.Block(inner, position);
    }

    /** {@code label = "." NAME} */
    private Stmt label() {
        int position = tokens.next().position();
        return new Stmt.Mark(parsing.scope.defineLabel(tokens.expect(TokenKind.WORD, "a label's name")), position);
    }

    private Stmt exit(Stmt.Command.Kind kind, int enclosing, String where) {
        Token keyword = tokens.next();
        if (enclosing == 0) {
            throw parsing.abandon(
                    Problem.SYNTAX,
                    keyword.position(),
                    "This '" + keyword + "' is not inside " + where + ": to leave the routine, write 'return'");
        }
        return new Stmt.Command(kind, List.of(), keyword.position());
    }

    Expr parenthesisedCondition() {
        tokens.expect(TokenKind.OPEN_PAREN);
        Expr condition = expressions.condition(Context.SEQUENCE);
        tokens.expect(TokenKind.CLOSE_PAREN, "an operator or ')'");
        return condition;
    }

    /** {@code if = "if" "(" expression ")" statement ( "else" statement )?} */
    private Stmt conditional() {
        int position = tokens.next().position();
        Expr condition = parenthesisedCondition();
        Stmt then = governed();
        // A stray semicolon between a block and its else is harmless.
        if (tokens.at(TokenKind.SEMICOLON) && tokens.peek(1).keyword() == Keyword.ELSE) {
            tokens.next();
        }
        return new Stmt.If(condition, then, tokens.take(Keyword.ELSE) ? otherwise() : null, position);
    }

    private Stmt otherwise() {
        Token first = tokens.peek();
        if (first.keyword() != Keyword.IF || parsing.scope.isLocal(first)) {
            return governed();
        }
        try {
            parsing.checkDepth(++enclosingElseIfs, MAX_ELSE_IFS, "A chain of 'else if'", first.position());
            return conditional();
        } finally {
            enclosingElseIfs--;
        }
    }

    private Stmt choice() {
        enclosingSwitches++;
        try {
            return switches.switchStatement();
        } finally {
            enclosingSwitches--;
        }
    }
}
