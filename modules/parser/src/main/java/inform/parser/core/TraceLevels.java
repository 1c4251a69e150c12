package inform.parser.core;

import inform.inspect.ParserTrace;
import inform.lexer.Token;
import inform.model.Routine;
import inform.model.tree.Expr;
import inform.options.Dump;
import inform.options.Trace;
import inform.spi.CompileContext;

/** What is being traced at this point of the source. The options set the levels, and {@code Trace} changes them. */
public final class TraceLevels {
    /** The level at which {@code $!TOKENS} prints what {@code --dump=tokens} does. */
    private static final int TOKENS_WITH_KINDS = 2;

    private final CompileContext context;
    private int tokens;
    private int expressions;
    private int assembly = Routine.Definition.LISTED_BY_OPTIONS;
    private int highestInRoutine = assembly;

    TraceLevels(CompileContext context) {
        this.context = context;
        tokens = context.options().trace(Trace.TOKENS);
        expressions = context.options().trace(Trace.EXPR);
        for (Dump dump : context.options().dumps()) {
            if (dump.stage() == Dump.Stage.TOKENS && dump.routine() == null) {
                tokens = Math.max(tokens, TOKENS_WITH_KINDS);
            }
        }
    }

    /** Whether the parser prints as it reads. */
    public boolean arePrinting() {
        return tokens > 0 || expressions > 0;
    }

    public void setTokens(int level) {
        tokens = level;
    }

    public void setExpressions(int level) {
        expressions = level;
    }

    public void setAssembly(int level) {
        assembly = level;
        highestInRoutine = Math.max(highestInRoutine, level);
    }

    public void beginRoutine() {
        highestInRoutine = assembly;
    }

    /** Code is made a routine at a time, so a routine is listed whole if any part of it was traced. */
    public int listingLevelOfRoutine() {
        return highestInRoutine;
    }

    void tokenRead(Token token, boolean skipped) {
        if (tokens > 0) {
            new ParserTrace(context).token(token, skipped, tokens);
        }
    }

    public void expressionRead(Expr expr, int position, RoutineScope scope) {
        if (expressions > 0) {
            new ParserTrace(context).expression(expr, position, scope.localNames(), expressions);
        }
    }
}
