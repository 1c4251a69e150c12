package inform.parser.check;

import inform.model.Action;
import inform.model.Displaced;
import inform.model.ForwardReference;
import inform.model.Numeral;
import inform.model.Program;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.Value;
import inform.model.tree.Expr;
import inform.model.tree.SystemFunction;
import inform.options.Options;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceMap;
import inform.source.Suggestions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reports names that were used but never given a value, where they were used. A name that only dead code uses is no
 * error, since libraries guard optional features with {@code if (FEATURE)}.
 */
public final class UndefinedNames {
    private final Program program;
    private final Options options;
    private final Diagnostics diagnostics;
    private final Set<Symbol> reported = new HashSet<>();

    public UndefinedNames(Program program, Options options, Diagnostics diagnostics) {
        this.program = program;
        this.options = options;
        this.diagnostics = diagnostics;
    }

    /** Checks the whole program, before its data is resolved. */
    public void checkProgram() {
        int mark = diagnostics.mark();
        for (Action action : program.grammar().actions()) {
            checkHandler(action);
        }
        if (anyIsSuspect()) {
            for (Value value : program.storedValues()) {
                check(value);
            }
            for (Routine routine : program.routines()) {
                checkRoutine(routine);
            }
        }
        diagnostics.sortSince(mark);
    }

    /** Walking every tree again is worth while only if it can find something. */
    private boolean anyIsSuspect() {
        boolean found = false;
        Set<Symbol> followed = new HashSet<>();
        for (Symbol symbol : program.symbols().all()) {
            boolean usedTooEarly = symbol.kind() == Symbol.Kind.GLOBAL && symbol.isUsedBeforeDefinition();
            found |= symbol.isUsed() && !symbol.isDefined() || usedTooEarly;
            if (symbol.meaning() instanceof ForwardReference) {
                breakCircle(symbol, followed);
            }
        }
        return found;
    }

    /** Follows constants that stand for other names, each only once in all, and reports any circle among them. */
    private void breakCircle(Symbol start, Set<Symbol> followed) {
        Set<Symbol> path = new HashSet<>();
        Symbol symbol = start;
        while (symbol != null && followed.add(symbol)) {
            path.add(symbol);
            symbol = symbolIn(symbol.meaning());
        }
        if (symbol != null && path.contains(symbol)) {
            diagnostics.report(
                    Problem.NOT_CONSTANT, symbol.position(), '"' + symbol.name() + "\" is defined in terms of itself");
            symbol.define(symbol.kind(), Numeral.ZERO, symbol.position());
        }
    }

    private static @Nullable Symbol symbolIn(Expr expr) {
        return expr instanceof ForwardReference forward
                ? forward.symbol()
                : expr instanceof Symbol symbol ? symbol : null;
    }

    private void checkHandler(Action action) {
        Symbol handler = action.handler();
        if (handler.kind() != Symbol.Kind.ROUTINE && !handler.isExcused() && reported.add(handler)) {
            String message = "No \"" + handler + "\" action routine found for action \"" + action.name() + '"';
            Note[] notes = handler.isDefined()
                    ? new Note[] {new Note(handler.position(), "this is not a routine")}
                    : suggest(handler);
            diagnostics.report(Problem.UNDEFINED_NAME, action.position(), message, notes);
        }
    }

    public void checkRoutine(Routine routine) {
        if (routine.isDefined()) {
            List<Expr> live = new ArrayList<>();
            Routine.Definition definition = routine.definition();
            new FlowCheck(options, diagnostics, live).check(definition.body(), definition.labelCount());
            checkAll(live);
        }
    }

    private void checkAll(List<Expr> exprs) {
        for (Expr expr : exprs) {
            check(expr);
        }
    }

    private void check(Expr expr) {
        if (expr instanceof ForwardReference forward) {
            checkSymbol(forward.symbol(), forward.position());
        } else if (expr instanceof Symbol symbol && symbol.kind() != Symbol.Kind.GLOBAL) {
            checkSymbol(symbol, symbol.firstUse());
        } else if (expr instanceof Displaced displaced) {
            check(displaced.base());
        } else if (expr instanceof Expr.Unary unary) {
            check(unary.operand());
        } else if (expr instanceof Expr.Binary binary) {
            check(binary.left());
            Truth decisive = Truth.decisiveFor(binary);
            if (decisive == Truth.UNKNOWN || Truth.of(binary.left()) != decisive) {
                check(binary.right());
            }
        } else if (expr instanceof Expr.Call call) {
            check(call.routine());
            checkAll(call.arguments());
        } else if (expr instanceof Expr.Send send) {
            check(send.receiver());
            check(send.property());
            checkAll(send.arguments());
        } else if (expr instanceof Expr.SystemCall call) {
            checkAll(call.arguments());
        }
    }

    private void checkSymbol(Symbol symbol, int position) {
        int where = position != SourceMap.NOWHERE ? position : symbol.firstUse();
        if (symbol.isDefined() && symbol.kind() != Symbol.Kind.GLOBAL) {
            check(symbol.meaning());
        } else if (symbol.isExcused() || !reported.add(symbol)) {
            return;
        } else if (symbol.isDefined()) {
            Note use = new Note(where, "it is used here");
            diagnostics.report(
                    Problem.UNDEFINED_NAME,
                    symbol.position(),
                    "Variable must be defined before use: \"" + symbol + '"',
                    use);
        } else {
            diagnostics.report(Problem.UNDEFINED_NAME, where, "No such constant as \"" + symbol + '"', suggest(symbol));
        }
    }

    private Note[] suggest(Symbol unknown) {
        for (SystemFunction function : SystemFunction.values()) {
            if (function.name().equalsIgnoreCase(unknown.name())) {
                String call = function.name().toLowerCase(Locale.ROOT) + "(...)";
                return new Note[] {Note.of("the built-in function is written " + call + ", in lower case")};
            }
        }
        List<String> names = new ArrayList<>();
        for (Symbol symbol : program.symbols().all()) {
            if (symbol.isDefined()) {
                names.add(symbol.name());
            }
        }
        for (Routine routine : program.routines()) {
            Routine.Definition definition = routine.isDefined() ? routine.definition() : null;
            if (definition != null
                    && definition.position() <= unknown.firstUse()
                    && unknown.firstUse() <= definition.endPosition()) {
                names.addAll(0, definition.localNames());
            }
        }
        return Suggestions.didYouMean(unknown.name(), names);
    }
}
