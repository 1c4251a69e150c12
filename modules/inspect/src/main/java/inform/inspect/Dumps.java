package inform.inspect;

import inform.inspect.text.CodeRows;
import inform.inspect.text.Row;
import inform.inspect.text.Tokens;
import inform.inspect.text.TreeRows;
import inform.inspect.text.Words;
import inform.inspect.text.WorldTables;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.lexer.Token;
import inform.model.Routine;
import inform.options.Dump;
import inform.source.SourceMap;
import inform.spi.CompileContext;
import inform.spi.Pass;
import java.io.PrintWriter;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints the stages that {@code --dump} asks for. The parser prints a whole program's tokens, and back ends assembly. */
final class Dumps {
    private final ProgramCode code;
    private final CompileContext context;
    private final PrintWriter out;
    private final Map<Routine, List<Row>> lastShown = new LinkedHashMap<>();

    Dumps(ProgramCode code, CompileContext context) {
        this.code = code;
        this.context = context;
        this.out = context.out();
    }

    /** Prints each stage up to the IR. */
    void printLowered(boolean isInformSource) {
        if (isInformSource && !asksForAll(Dump.Stage.TOKENS)) {
            chosen(Dump.Stage.TOKENS).forEach(this::printTokens);
        }
        chosen(Dump.Stage.TREE).forEach(routine -> print(TreeRows.of(routine)));
        printModel();
        chosen(Dump.Stage.IR).forEach(routine -> print(CodeRows.of(code.codeOf(routine))));
        for (Routine routine : chosen(Dump.Stage.PASSES)) {
            lastShown.put(routine, CodeRows.of(code.codeOf(routine)));
        }
        if (!lastShown.isEmpty()) {
            out.println("Before the passes:");
            lastShown.values().forEach(this::print);
        }
    }

    /** Prints the IR of the routines that a pass has changed, made or removed. */
    void printChanges(Pass pass) {
        if (lastShown.isEmpty()) {
            return;
        }
        chosen(Dump.Stage.PASSES).forEach(routine -> lastShown.putIfAbsent(routine, List.of()));
        boolean changed = false;
        for (Map.Entry<Routine, List<Row>> shown : lastShown.entrySet()) {
            List<Row> rows = CodeRows.of(code.codeOf(shown.getKey()));
            if (!CodeRows.same(rows, shown.getValue())) {
                if (!changed) {
                    out.println("After " + pass.name() + ":");
                }
                changed = true;
                shown.setValue(rows);
                Row removal = new Row(0, "routine " + shown.getKey() + " is removed", SourceMap.NOWHERE);
                print(rows.isEmpty() ? List.of(removal) : rows);
            }
        }
        if (!changed) {
            out.println("After " + pass.name() + ": no change");
        }
    }

    private void printTokens(Routine routine) {
        for (Token token : Tokens.of(routine, context.sources())) {
            out.println(Tokens.describe(token, context.sources()));
        }
        out.println();
    }

    private void printModel() {
        if (asksForAll(Dump.Stage.MODEL)) {
            Table.SYMBOLS.print(code.program(), 1, context);
            new WorldTables(code.program(), out).storage();
            for (Table table : EnumSet.range(Table.PROPERTIES, Table.VERBS)) {
                table.print(code.program(), 2, context);
            }
        }
        for (Routine routine : chosen(Dump.Stage.MODEL)) {
            Routine.Definition definition = routine.definition();
            out.println("Routine " + routine + " (" + Words.of(definition.origin())
                    + (definition.embedded() ? ", embedded" : "") + ") at "
                    + Words.place(definition.position(), context.sources()) + ", locals: "
                    + (definition.localNames().isEmpty() ? "none" : Words.spaced(definition.localNames())));
        }
    }

    private void print(List<Row> rows) {
        Row.print(rows, context.sources(), out);
        out.println();
    }

    private boolean asksForAll(Dump.Stage stage) {
        return context.options().dumps().contains(new Dump(stage, null));
    }

    /** The veneer's routines are printed only when they are asked for by name. */
    private List<Routine> chosen(Dump.Stage stage) {
        List<Dump> dumps = context.options().dumps().stream()
                .filter(dump -> dump.stage() == stage)
                .toList();
        return code.routines().stream()
                .map(RoutineCode::routine)
                .filter(routine -> dumps.stream()
                        .anyMatch(dump -> dump.routine() == null ? !routine.isOurs() : dump.covers(routine.name())))
                .toList();
    }
}
