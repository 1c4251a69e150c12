package inform.compiler;

import inform.compiler.report.Reporter;
import inform.options.DiagnosticStyle;
import inform.options.Options;
import java.io.PrintWriter;

/**
 * Where the command's output goes.
 *
 * @param out standard output
 * @param err standard error
 * @param interactive whether a person is watching
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    /** Returns where banners and listings go: out of the way, when standard output is for JSON. */
    PrintWriter listings(Options options) {
        return options.diagnosticStyle() == DiagnosticStyle.JSON ? err : out;
    }

    Reporter reporter(Options options) {
        String noColour = System.getenv("NO_COLOR");
        boolean colour = (noColour == null || noColour.isEmpty()) && !"dumb".equals(System.getenv("TERM"));
        return Reporter.chosenBy(options, out, interactive, colour);
    }

    void flush() {
        out.flush();
        err.flush();
    }
}
