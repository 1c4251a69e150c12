package inform.parser.core;

import inform.lexer.Token;
import inform.lexer.WordTable;
import inform.model.NameIndex;
import inform.model.Program;
import inform.model.Symbol;
import inform.options.Options;
import inform.source.CompileAborted;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.Severity;
import inform.source.SourceFile;
import inform.spi.CompileContext;
import inform.spi.Limits;
import inform.spi.Target;

/** What all the parts of the parser share while they read one program. */
public final class Parsing {
    /** How deeply brackets and statements may nest. It keeps every recursive walk of a tree within its stack. */
    public static final int MAX_NESTING = 2000;

    public final Program program;
    public final Target target;
    public final CompileContext context;
    public final Options options;
    public final Diagnostics diagnostics;
    public final Limits limits;
    public final TraceLevels traces;
    public final TokenStream tokens;
    public final Margins margins;
    public final Landmarks landmarks;
    public final Names names;
    public final Literals literals;
    public final RoutineScope scope;
    public final Carried carried;
    public final Effects effects;
    private int nesting;

    public Parsing(Program program, Target target, CompileContext context) {
        this(program, target, context, new Carried(), new Effects(context));
    }

    public Parsing(Program program, Target target, CompileContext context, Carried carried, Effects effects) {
        WordTable words = new WordTable();
        NameSpans spans = new NameSpans(program.outline().names(), context.sources());
        this.carried = carried;
        this.effects = effects;
        this.program = program;
        this.target = target;
        this.context = context;
        this.options = context.options();
        this.diagnostics = context.diagnostics();
        this.limits = target.limits();
        this.traces = new TraceLevels(context);
        this.margins = new Margins(context.sources());
        this.tokens = new TokenStream(words, traces, margins, context);
        this.names = new Names(program, words, carried.replacedFunctions, spans, diagnostics);
        this.landmarks = new Landmarks(tokens, margins, names);
        this.literals = new Literals(program, target, options, spans, diagnostics);
        this.scope = new RoutineScope(spans, diagnostics);
    }

    /** The veneer does on purpose what would be suspect elsewhere, so it gets no warnings. */
    public void report(Problem problem, int position, String message, Note... notes) {
        if (problem.severity() != Severity.WARNING) {
            tokens.checkQuotesBefore(position);
        }
        if (problem.severity() != Severity.WARNING || !fileAt(position).isVeneer()) {
            diagnostics.report(problem, position, message, notes);
        }
    }

    /** Reports an error after which the rest of the statement or directive cannot be trusted. */
    public SyntaxError abandon(Problem problem, int position, String message, Note... notes) {
        report(problem, position, message, notes);
        return new SyntaxError();
    }

    /** As {@link #abandon}, when the error has been reported already. */
    public SyntaxError abandonSilently() {
        return new SyntaxError();
    }

    /** As {@link #abandon}, for a name that should have been defined. Only its first such use is reported. */
    public SyntaxError abandonAt(Symbol unknown, Problem problem, int position, String message, Note... notes) {
        if (!unknown.isExcused()) {
            report(problem, position, message, notes);
        }
        unknown.excuse();
        return new SyntaxError();
    }

    /** Passes over a token after an error. The text that is lost may have defined any name in it. */
    public Token discard() {
        Token token = tokens.next();
        names.excuse(token);
        return token;
    }

    /** Reports a limit of the machine, if {@code count} is the first to pass it. */
    public void checkLimit(int count, int limit, String things, int position, String advice) {
        if (count - 1 == limit) {
            String message = "This machine allows only " + limit + " " + things + ", and this is one more";
            report(Problem.MACHINE_LIMIT, position, message, Note.of(advice));
        }
    }

    /** Notes text that was passed over. If it ran on into another file, only the part in the first is noted. */
    public void noteInactive(int start, int end) {
        NameIndex index = program.outline().names();
        if (index.isRecording()) {
            SourceFile file = fileAt(start);
            int offset = fileAt(end) == file ? end - file.base() : file.length();
            boolean afterHash = offset > 0 && file.bytes()[offset - 1] == '#';
            index.addInactive(start, file.base() + offset - (afterHash ? 1 : 0));
        }
    }

    public SourceFile fileAt(int position) {
        return context.sources().fileAt(position);
    }

    /** Goes one level deeper. Each call is matched by {@link #leaveNesting()}, in a {@code finally}. */
    public void enterNesting(int position) {
        checkDepth(++nesting, MAX_NESTING, "The code", position);
    }

    /** Ends the compile if a tree would be too deep to walk. */
    public void checkDepth(int depth, int limit, String what, int position) {
        if (depth > limit) {
            throw tooMuch(what + " is nested more than " + limit + " levels deep", position);
        }
    }

    /** Ends the compile if the program has more of something than the compiler takes on. */
    public void checkSize(long count, int limit, String things, int position) {
        if (count > limit) {
            throw tooMuch("The compiler allows at most " + limit + " " + things, position);
        }
    }

    private CompileAborted tooMuch(String message, int position) {
        diagnostics.report(Problem.COMPILER_LIMIT, position, message);
        return new CompileAborted(message);
    }

    public void leaveNesting() {
        nesting--;
    }
}
