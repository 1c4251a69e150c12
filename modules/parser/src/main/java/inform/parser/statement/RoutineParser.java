package inform.parser.statement;

import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.Routine;
import inform.model.tree.Stmt;
import inform.parser.check.FlowCheck;
import inform.parser.core.Parsing;
import inform.parser.core.RoutineScope;
import inform.parser.core.TokenStream;
import inform.parser.expression.ExpressionParser;
import inform.source.Note;
import inform.source.SourceFile;

/** Reads a routine, from after its name to its closing bracket. */
public final class RoutineParser {
    private final Parsing parsing;
    private final TokenStream tokens;
    private final StatementParser statements;

    public RoutineParser(Parsing parsing, ExpressionParser expressions) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.statements = new StatementParser(parsing, expressions);
    }

    /** {@code definition = "*"? locals routineBody "]"} */
    public Routine.Definition parse(int position, boolean embedded) {
        int errorsBefore = parsing.diagnostics.errorCount();
        parsing.traces.beginRoutine();
        try {
            boolean traced = tokens.take(TokenKind.STAR);
            locals(position);
            Stmt body = statements.routineBody(embedded);
            int end = close(position);
            RoutineScope scope = parsing.scope;
            Routine.Origin origin = originOf(parsing.fileAt(position));
            // After an error some statements are missing, and the warnings would be wrong.
            if (origin != Routine.Origin.VENEER && parsing.diagnostics.errorCount() == errorsBefore) {
                scope.check(end);
                new FlowCheck(parsing.options, parsing.diagnostics, null).check(body, scope.labelCount());
            }
            return new Routine.Definition(
                    scope.localNames(),
                    body,
                    scope.labelCount(),
                    origin,
                    embedded,
                    traced,
                    position,
                    end,
                    parsing.traces.listingLevelOfRoutine());
        } finally {
            parsing.scope.clear();
        }
    }

    /** Without its bracket the routine still counts as defined, and ends where the next thing begins. */
    private int close(int start) {
        int end = tokens.peek().position();
        if (!tokens.take(TokenKind.CLOSE_BRACKET)) {
            tokens.expected("']', to end the routine,", new Note(start, "the routine begins here"));
        }
        return end;
    }

    public static Routine.Origin originOf(SourceFile file) {
        return file.isVeneer() ? Routine.Origin.VENEER : file.isSystem() ? Routine.Origin.LIBRARY : Routine.Origin.GAME;
    }

    /** Reads statements up to a closing bracket or the end of the source. */
    public Stmt body() {
        return statements.routineBody(false);
    }

    /** {@code locals = NAME* ";"} */
    public void locals(int position) {
        int count = 0;
        while (tokens.at(TokenKind.WORD) && !atStatement()) {
            Token name = tokens.next();
            String advice = "split the routine, or keep some values in globals or an array";
            parsing.checkLimit(++count, parsing.target.maxLocals(), "local variables", position, advice);
            parsing.scope.declareLocal(name);
        }
        if (!tokens.take(TokenKind.SEMICOLON)) {
            tokens.expected("a local variable's name or ';'");
            statements.recover();
        }
    }

    /** Whether the next word begins a line that cannot be more locals, as when the header lacks its semicolon. */
    private boolean atStatement() {
        Token after = tokens.peek(1);
        return !after.is(TokenKind.WORD) && !after.is(TokenKind.SEMICOLON) && parsing.margins.beginsLine(tokens.peek());
    }

    /** Passes over a routine that has been replaced, without looking at what it says. */
    public void skip() {
        int start = tokens.peek().position();
        int depth = 1;
        while (depth > 0 && !tokens.at(TokenKind.END)) {
            TokenKind kind = tokens.next().kind();
            depth += kind == TokenKind.OPEN_BRACKET ? 1 : kind == TokenKind.CLOSE_BRACKET ? -1 : 0;
        }
        parsing.noteInactive(start, tokens.previous().position());
    }
}
