package inform.parser.directive;

import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.Numeral;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.tree.Stmt;
import inform.parser.core.Carried;
import inform.parser.core.Parsing;
import inform.parser.core.TokenStream;
import inform.parser.expression.Context;
import inform.parser.expression.ExpressionParser;
import inform.parser.statement.RoutineParser;
import inform.source.Note;
import inform.source.Problem;
import java.util.ArrayList;
import java.util.List;

/** Named routines, and {@code Replace} and {@code Stub}, which decide which definition a name gets. */
final class RoutineDirectives {
    private static final int MAX_STUB_LOCALS = 4;

    private final Parsing parsing;
    private final TokenStream tokens;
    private final ExpressionParser expressions;
    private final RoutineParser routines;
    private final Carried carried;

    RoutineDirectives(Parsing parsing, ExpressionParser expressions, RoutineParser routines) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.expressions = expressions;
        this.routines = routines;
        this.carried = parsing.carried;
    }

    /** {@code routine = "[" NAME definition} */
    void routine() {
        if (!tokens.at(TokenKind.WORD)) {
            tokens.expected("the routine's name");
            routines.skip();
            return;
        }
        Token name = tokens.next();
        Symbol symbol = parsing.names.symbol(name);
        Symbol oldName = carried.renamed.remove(symbol);
        if (oldName == null && !mayDefine(symbol, name)) {
            symbol.markUsed(name.position());
            routines.skip();
            return;
        }
        Routine routine = routineFor(oldName != null ? oldName : symbol, name);
        Routine.Definition definition = routines.parse(name.position(), false);
        routine.define(definition);
        if (oldName != null) {
            routineFor(symbol, name).define(definition);
            carried.openToLibraries.add(symbol);
        } else if (definition.origin() == Routine.Origin.GAME) {
            carried.openToLibraries.remove(symbol);
        }
    }

    private boolean mayDefine(Symbol symbol, Token name) {
        return !carried.replaced.contains(symbol)
                || carried.openToLibraries.contains(symbol)
                || !parsing.fileAt(name.position()).isSystem();
    }

    private Routine routineFor(Symbol symbol, Token name) {
        // The veneer's routines have their symbols before they are read.
        if (symbol.kind() == Symbol.Kind.ROUTINE
                && symbol.meaning() instanceof Routine existing
                && (carried.replaced.contains(symbol)
                        || !existing.isDefined()
                                && parsing.fileAt(name.position()).isVeneer())) {
            symbol.define(Symbol.Kind.ROUTINE, existing, name.position());
            if (existing.isDefined()) {
                parsing.program.moveToEnd(existing);
            }
            return existing;
        }
        boolean sameName = symbol.name().equalsIgnoreCase(name.word().text());
        Routine routine = parsing.program.addRoutine(sameName ? name.word().text() : symbol.name());
        if (parsing.names.checkUndefined(symbol, name.position(), "the new routine")) {
            symbol.define(Symbol.Kind.ROUTINE, routine, name.position());
        }
        return routine;
    }

    /** {@code replace = "Replace" NAME NAME?} */
    void replace() {
        Token name = tokens.expect(TokenKind.WORD, "the name of the routine to replace");
        Symbol symbol = parsing.names.symbol(name);
        if (symbol.isDefined()) {
            Note note = new Note(symbol.position(), "it is defined here");
            throw parsing.abandon(
                    Problem.MISPLACED_DIRECTIVE,
                    name.position(),
                    "'Replace' must come before \"" + name + "\" is defined",
                    note);
        }
        parsing.names.replaceSystemFunction(name.keywordInAnyCase());
        carried.replaced.add(symbol);
        if (!tokens.at(TokenKind.SEMICOLON)) {
            Token second = tokens.expect(TokenKind.WORD, "';' or a name for the original routine");
            Symbol oldName = parsing.names.symbol(second);
            if (parsing.names.checkUndefined(oldName, second.position(), "the original routine")) {
                carried.renamed.put(symbol, oldName);
            }
        }
    }

    /** {@code stub = "Stub" NAME CONSTANT} */
    void stub() {
        Token name = tokens.expect(TokenKind.WORD, "the routine's name");
        int position = name.position();
        int count = expressions.number(Context.CONSTANT, "The number of local variables");
        if (count < 0 || count > MAX_STUB_LOCALS) {
            throw parsing.abandon(
                    Problem.SYNTAX,
                    position,
                    "A stub has from 0 to 4 locals, not " + count + ": for more, write the routine inside #Ifndef");
        }
        Symbol symbol = parsing.names.symbol(name);
        if (symbol.isDefined()) {
            return;
        }
        List<String> locals = new ArrayList<>();
        while (locals.size() < count) {
            locals.add("dummy" + (locals.size() + 1));
        }
        Stmt body = new Stmt.Command(Stmt.Command.Kind.RETURN, List.of(Numeral.ZERO), position);
        Routine.Origin origin = RoutineParser.originOf(parsing.fileAt(position));
        routineFor(symbol, name)
                .define(new Routine.Definition(locals, body, 0, origin, false, false, position, position));
    }
}
