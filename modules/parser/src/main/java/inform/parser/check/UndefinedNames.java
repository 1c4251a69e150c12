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
import inform.options.Setting;
import inform.options.Switch;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceMap;
import inform.source.Suggestions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reports names that were used but never given a value, where they were used. A name that only dead code uses is no
 * error, since libraries guard optional features with {@code if (FEATURE)}. Under {@code $OMIT_UNUSED_ROUTINES}, the
 * routines that are left out count as dead code.
 */
public final class UndefinedNames {
    /** What the veneer's tracing expects a library to define. */
    private static final List<String> DEBUGGING_SUPPORT = List.of("debug_flag", "DebugAttribute");

    private final Program program;
    private final SourceMap sources;
    private final Options options;
    private final Diagnostics diagnostics;
    private final Set<Symbol> reported = new HashSet<>();

    /** The routines that are left out unless something turns out to lead to them. */
    private final Set<Routine> unreached = new HashSet<>();

    /** The routines that have been reached and are still to be checked. */
    private final Deque<Routine> pending = new ArrayDeque<>();

    private boolean inOmittedRoutine;

    public UndefinedNames(Program program, Options options, SourceMap sources, Diagnostics diagnostics) {
        this.sources = sources;
        this.program = program;
        this.options = options;
        this.diagnostics = diagnostics;
    }

    /** Checks the whole program, before its data is resolved, given what is called without being named. */
    public void checkProgram(Collection<? extends Value> entryPoints) {
        int mark = diagnostics.mark();
        for (Action action : program.grammar().actions()) {
            checkHandler(action);
        }
        if (anyIsSuspect()) {
            for (Value value : program.storedValues()) {
                check(value);
            }
            // Infix can call any routine by name.
            if (options.get(Setting.OMIT_UNUSED_ROUTINES) > 0 && !options.on(Switch.INFIX)) {
                checkReachedFrom(entryPoints);
            } else {
                pending.addAll(program.routines());
                checkPending();
            }
        }
        diagnostics.sortSince(mark);
    }

    private void checkReachedFrom(Collection<? extends Value> entryPoints) {
        unreached.addAll(program.definedRoutines());
        List<Value> roots = program.valuesOutsideCode();
        roots.addAll(entryPoints);
        for (Value root : roots) {
            check(root.resolve());
        }
        checkPending();

        // A global that is declared too late is an error even in these.
        inOmittedRoutine = true;
        for (Routine routine : program.definedRoutines()) {
            if (unreached.contains(routine)) {
                checkBody(routine);
            }
        }
        inOmittedRoutine = false;
    }

    private void reach(Routine routine) {
        if (!inOmittedRoutine && unreached.remove(routine)) {
            pending.add(routine);
        }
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
            String message = "The action \"" + action.name() + "\" needs a routine called " + handler
                    + ", or to be a Fake_action";
            Note[] notes = handler.isDefined()
                    ? new Note[] {new Note(handler.position(), "this is not a routine")}
                    : suggest(handler);
            diagnostics.report(Problem.UNDEFINED_NAME, action.position(), message, notes);
        }
    }

    /** Checks a routine that was read after the program, and those that only it leads to. */
    public void checkRoutine(Routine routine) {
        pending.add(routine);
        checkPending();
    }

    private void checkPending() {
        while (!pending.isEmpty()) {
            checkBody(pending.remove());
        }
    }

    private void checkBody(Routine routine) {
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
        } else if (expr instanceof Routine routine) {
            reach(routine);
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
        } else if (symbol.isExcused() || inOmittedRoutine && !symbol.isDefined() || !reported.add(symbol)) {
            return;
        } else if (symbol.isDefined()) {
            Note use = new Note(where, "it is used here");
            diagnostics.report(
                    Problem.UNDEFINED_NAME,
                    symbol.position(),
                    "The global \"" + symbol + "\" is declared too late: move this above its first use",
                    use);
        } else if (isDebuggingSupport(symbol, where)) {
            reportMissingSupport(symbol, where);
        } else {
            diagnostics.report(Problem.UNDEFINED_NAME, where, "Nothing defines \"" + symbol + '"', suggest(symbol));
        }
    }

    private boolean isDebuggingSupport(Symbol symbol, int where) {
        for (String name : DEBUGGING_SUPPORT) {
            if (name.equalsIgnoreCase(symbol.name())) {
                return where != SourceMap.NOWHERE && sources.fileAt(where).isVeneer();
            }
        }
        return false;
    }

    private void reportMissingSupport(Symbol missing, int where) {
        String cause = options.on(Switch.INFIX) ? "-X" : options.on(Switch.DEBUG) ? "-D" : "Constant DEBUG";
        diagnostics.report(
                Problem.UNDEFINED_NAME,
                where,
                cause + " needs a library's debugging support, and this program has no \"" + missing + '"',
                Note.of("leave out " + cause + ", include a library, or define Global debug_flag and a routine"
                        + " DebugAttribute that prints an attribute"));
        for (String name : DEBUGGING_SUPPORT) {
            program.symbols().mention(name).excuse();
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
