package inform.compiler.report;

import inform.source.Diagnostic;
import inform.source.Diagnostic.Remark;
import inform.source.Location;
import inform.source.Origin;
import inform.source.Severity;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** Diagnostics for people: colour, the source line with the place underlined, and notes. */
final class RichReporter extends TextReporter {
    private static final String BOLD = "1";
    private static final String FAINT = "2";
    private static final String RED = "1;31";
    private static final String YELLOW = "1;33";
    private static final String CYAN = "1;36";
    private static final int GUTTER_WIDTH = 5;

    private final boolean colour;
    private final boolean concise;

    RichReporter(PrintWriter out, boolean colour, boolean concise) {
        super(out);
        this.colour = colour;
        this.concise = concise;
    }

    @Override
    void print(Diagnostic diagnostic) {
        boolean warning = diagnostic.severity() == Severity.WARNING;
        String tint = warning ? YELLOW : RED;
        String message = paint(BOLD, Excerpt.printable(diagnostic.message()));
        String id = paint(FAINT, "[" + diagnostic.problem().id() + "]");
        print(diagnostic.location(), tint, warning ? "warning" : "error", message + " " + id);
        Origin origin = diagnostic.origin();
        if (origin != null) {
            String line = origin.line() == 0 ? "" : ":" + origin.line();
            print(null, CYAN, "  note", "generated from " + Excerpt.printable(origin.file()) + line);
        }
        for (Remark note : diagnostic.notes()) {
            print(note.location(), CYAN, note.location() == null ? "  note" : "note", Excerpt.printable(note.text()));
        }
    }

    private void print(@Nullable Location location, String tint, String label, String text) {
        String place = location == null ? "" : paint(BOLD, Excerpt.printable(location + ":")) + " ";
        out.println(place + paint(tint, label + ":") + " " + text);
        if (location != null && !concise) {
            Excerpt excerpt = Excerpt.at(location);
            String number = Integer.toString(location.line());
            String padding = " ".repeat(Math.max(0, GUTTER_WIDTH - number.length()));
            String underline = " ".repeat(excerpt.before()) + paint(tint, "^" + "~".repeat(excerpt.width() - 1));
            out.println(paint(FAINT, padding + number + " |") + " " + excerpt.text());
            out.println(paint(FAINT, padding + " ".repeat(number.length()) + " |") + " " + underline);
        }
    }

    private String paint(String code, String text) {
        return colour ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
    }
}
