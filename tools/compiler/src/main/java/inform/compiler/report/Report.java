package inform.compiler.report;

import inform.source.Diagnostic;
import inform.source.Severity;
import java.util.List;

/**
 * What the user is told about one compile.
 *
 * @param diagnostics the warnings and errors to show
 * @param suppressed the number of warnings that switches hid
 */
public record Report(List<Diagnostic> diagnostics, int suppressed) {
    /** Returns the number of warnings to show. */
    public int warnings() {
        int count = 0;
        for (Diagnostic diagnostic : diagnostics) {
            count += diagnostic.severity() == Severity.WARNING ? 1 : 0;
        }
        return count;
    }

    /** Returns the number of errors, fatal ones included. */
    public int errors() {
        return diagnostics.size() - warnings();
    }

    /** Returns the closing line in the words that editors look for, or "" after a clean compile. */
    String summary() {
        int errors = errors();
        int warnings = warnings();
        if (errors + warnings + suppressed == 0) {
            return "";
        }
        StringBuilder line = new StringBuilder("Compiled with ");
        if (errors > 0) {
            line.append(count(errors, "error")).append(warnings + suppressed > 0 ? " and " : "");
        }
        if (warnings > 0) {
            line.append(count(warnings + suppressed, "warning"));
            line.append(suppressed > 0 ? " (" + suppressed + " suppressed)" : "");
        } else if (suppressed > 0) {
            line.append(count(suppressed, "suppressed warning"));
        }
        return line.append(errors > 0 ? " (no output)" : "").toString();
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
