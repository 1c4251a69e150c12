package inform.parser.check;

import inform.model.Action;
import inform.model.Program;
import inform.model.Symbol;
import inform.parser.core.Names;
import inform.source.Diagnostics;
import inform.source.Problem;
import inform.source.SourceFile;
import inform.source.SourceMap;

/** Warns of names that the game defines and nothing mentions. Objects are exempt, since the tree can reach them. */
public final class UnusedNames {
    private UnusedNames() {}

    public static void check(Program program, SourceMap sources, Diagnostics diagnostics) {
        for (Symbol symbol : program.symbols().all()) {
            if (!symbol.isUsed()
                    && symbol.isDefined()
                    && symbol.kind() != Symbol.Kind.OBJECT
                    && symbol.position() != SourceMap.NOWHERE
                    && isGameFile(sources.fileAt(symbol.position()))) {
                String name =
                        symbol.meaning() instanceof Action action && action.isFake() ? action.name() : symbol.name();
                String message = "Nothing uses the " + Names.noun(symbol.kind()) + " \"" + name + '"';
                diagnostics.report(Problem.UNUSED_NAME, symbol.position(), message);
            }
        }
    }

    private static boolean isGameFile(SourceFile file) {
        return !file.isSystem() && !file.isVeneer();
    }
}
