package inform.inspect.text;

import inform.model.Action;
import inform.model.DataArray;
import inform.model.GameObject;
import inform.model.Global;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Routine;
import inform.model.Symbol;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.io.PrintWriter;

/** Prints a program's names. */
public record SymbolTables(Program program, SourceMap sources, PrintWriter out) {
    /** Prints the defined symbols: the game's own, or with {@code all} the libraries' and the compiler's too. */
    public void symbols(boolean all) {
        out.println("Symbols:");
        for (Symbol symbol : program.symbols().all()) {
            if (symbol.isDefined() && program.symbols().isCurrent(symbol) && (all || isOwn(symbol))) {
                out.printf(
                        "  %-24s %-20s %-12s %s%s%n",
                        symbol.name(),
                        Words.of(symbol.kind()),
                        valueOf(symbol.meaning()),
                        Words.place(symbol.position(), sources),
                        symbol.isUsed() ? "" : " (unused)");
            }
        }
    }

    /** Prints, in order of first mention, where the source defines each name and first uses it. */
    public void definitions() {
        out.println("Symbols, in order of first mention:");
        for (Symbol symbol : program.symbols().all()) {
            boolean used = symbol.firstUse() != SourceMap.NOWHERE;
            if (used || symbol.position() != SourceMap.NOWHERE) {
                String definition = symbol.isDefined()
                        ? Words.of(symbol.kind()) + ", " + Words.place(symbol.position(), sources)
                        : "never defined";
                String use = used ? "; first used at " + Words.place(symbol.firstUse(), sources) : "";
                out.println("  " + symbol.name() + ": " + definition + use);
            }
        }
        out.println();
    }

    private boolean isOwn(Symbol symbol) {
        if (symbol.position() == SourceMap.NOWHERE) {
            return false;
        }
        SourceFile file = sources.fileAt(symbol.position());
        return !file.isVeneer() && !file.isSystem();
    }

    /** Addresses are not known before layout, so routines and arrays show none. */
    private static String valueOf(Operand meaning) {
        if (meaning instanceof Global global) {
            return Integer.toString(global.number());
        } else if (meaning instanceof GameObject object) {
            return Integer.toString(object.number());
        } else if (meaning instanceof Action action) {
            return Integer.toString(action.number());
        }
        return meaning instanceof Routine || meaning instanceof DataArray ? "-" : meaning.toString();
    }
}
