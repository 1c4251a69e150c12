package inform.inspect;

import inform.inspect.text.GrammarTables;
import inform.inspect.text.SymbolTables;
import inform.inspect.text.WorldTables;
import inform.model.Program;
import inform.options.Trace;
import inform.spi.CompileContext;
import java.io.PrintWriter;

/** The tables of a program that a trace or a {@code Trace} directive can print. */
public enum Table {
    SYMBOLS(Trace.SYMBOLS),
    PROPERTIES(Trace.PROPS),
    OBJECTS(Trace.OBJECTS),
    DICTIONARY(Trace.DICT),
    ACTIONS(Trace.ACTIONS),
    VERBS(Trace.VERBS);

    private final Trace trace;

    Table(Trace trace) {
        this.trace = trace;
    }

    Trace trace() {
        return trace;
    }

    /** Prints the table as it stands now. Level 2 adds detail to some. */
    public void print(Program program, int level, CompileContext context) {
        PrintWriter out = context.out();
        boolean detailed = level > 1;
        switch (this) {
            case SYMBOLS -> new SymbolTables(program, context.sources(), out).symbols(detailed);
            case PROPERTIES -> new WorldTables(program, out).properties();
            case OBJECTS -> new WorldTables(program, out).objects(detailed);
            case DICTIONARY -> new GrammarTables(program, context.sources(), out).dictionary(detailed);
            case ACTIONS -> new GrammarTables(program, context.sources(), out).actions(detailed);
            case VERBS -> new GrammarTables(program, context.sources(), out).verbs();
        }
        out.println();
    }
}
