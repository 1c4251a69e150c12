package inform.compiler;

import inform.compiler.report.Reporter;
import inform.options.DiagnosticStyle;
import inform.options.Options;
import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Where the command's output goes.
 *
 * @param out standard output
 * @param err standard error
 * @param interactive whether a person is watching
 * @param colour whether the environment allows colour
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive, boolean colour) {
    /** A terminal in this process's environment. */
    Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this(out, err, interactive, allowsColour(System.getenv("NO_COLOR"), System.getenv("TERM")));
    }

    /** Judges by the values of {@code NO_COLOR} and {@code TERM}. */
    public static boolean allowsColour(@Nullable String noColour, @Nullable String term) {
        return (noColour == null || noColour.isEmpty()) && !"dumb".equals(term);
    }

    /** Returns a writer for one of the two streams. */
    public static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
    }

    /** Returns where banners and listings go: out of the way, when standard output is for JSON. */
    PrintWriter listings(Options options) {
        return options.diagnosticStyle() == DiagnosticStyle.JSON ? err : out;
    }

    Reporter reporter(Options options) {
        return Reporter.chosenBy(options, out, interactive, colour);
    }

    void flush() {
        out.flush();
        err.flush();
    }
}
