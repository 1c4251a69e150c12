package inform.compiler.report;

import inform.source.Diagnostic;
import java.io.PrintWriter;

/** Prints diagnostics one after another, and then the closing line. */
abstract class TextReporter implements Reporter {
    final PrintWriter out;

    TextReporter(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void show(Report report) {
        showWithoutSummary(report);
        String summary = report.summary();
        if (!summary.isEmpty()) {
            out.println(summary);
        }
    }

    @Override
    public void showWithoutSummary(Report report) {
        for (Diagnostic diagnostic : report.diagnostics()) {
            print(diagnostic);
        }
    }

    abstract void print(Diagnostic diagnostic);
}
