package inform.parser.check;

import inform.source.Diagnostic;
import inform.source.SourceMap;
import java.util.List;

/**
 * Looks again at the errors of a compile that has failed, for a beginner's mistake behind them. The parser reports what
 * it meets as it meets it; only afterwards is it plain that a hundred errors in the library mean one missing line in
 * the game. Since no error is ever added to a compile that had none, a wrong guess cannot refuse a sound program.
 */
public final class Advice {
    private Advice() {}

    /** Returns the diagnostics to show in place of these, which include an error. */
    public static List<Diagnostic> improve(List<Diagnostic> diagnostics, SourceMap sources) {
        Findings findings = new Findings(diagnostics, sources);
        new LibraryIncludes(findings).check();
        new LibraryNames(findings).check();
        InnerQuotes.check(findings);
        Habits.check(findings);
        return findings.all();
    }
}
