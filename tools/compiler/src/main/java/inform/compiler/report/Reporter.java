package inform.compiler.report;

import inform.options.DiagnosticStyle;
import inform.options.Options;
import inform.options.Switch;
import java.io.PrintWriter;

/** Shows diagnostics in one style. */
public interface Reporter {
    /** Returns the reporter that the options ask for. */
    static Reporter chosenBy(Options options, PrintWriter out, boolean atTerminal, boolean colour) {
        DiagnosticStyle style = options.diagnosticStyle();
        if (style == DiagnosticStyle.JSON) {
            return new JsonReporter(out);
        }
        boolean concise = options.on(Switch.CONCISE);
        boolean suitsRich = atTerminal && !options.isSet(Switch.ERROR_FORMAT);
        if (style == DiagnosticStyle.RICH || (style == DiagnosticStyle.AUTO && suitsRich)) {
            return new RichReporter(out, colour, concise);
        }
        return new PlainReporter(out, options.level(Switch.ERROR_FORMAT), concise, options.source());
    }

    /** Shows a compile's diagnostics and its totals. */
    void show(Report report);

    /** Shows diagnostics that belong to no compile. */
    void showWithoutSummary(Report report);
}
