package inform.compiler.report;

import inform.source.Diagnostic;
import inform.source.Diagnostic.Remark;
import inform.source.FileNames;
import inform.source.Location;
import inform.source.Origin;
import inform.source.Severity;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** The three traditional layouts of {@code -E}, which editors and build tools parse. */
final class PlainReporter extends TextReporter {
    private static final int MICROSOFT = 1;
    private static final int MPW = 2;

    private final int layout;
    private final boolean concise;
    private final @Nullable String source;

    /** Reused, because an Inform 7 game has thousands of warnings. */
    private final StringBuilder text = new StringBuilder();

    PlainReporter(PrintWriter out, int layout, boolean concise, @Nullable String source) {
        super(out);
        this.layout = layout;
        this.concise = concise;
        this.source = source;
    }

    @Override
    void print(Diagnostic diagnostic) {
        Location location = diagnostic.location();
        text.setLength(0);
        if (location != null) {
            text.append(place(location, diagnostic.origin()));
        } else if (diagnostic.severity() != Severity.WARNING) {
            text.append(wholeProgram());
        }
        text.append(label(diagnostic.severity())).append(Excerpt.printable(diagnostic.message()));
        text.append(" [").append(diagnostic.problem().id()).append(']').append(System.lineSeparator());
        String excerpt = location == null || concise ? "" : Excerpt.textAt(location);
        if (!excerpt.isEmpty()) {
            text.append("> ").append(excerpt).append(System.lineSeparator());
        }
        out.append(text);
        for (Remark note : diagnostic.notes()) {
            Location there = note.location();
            out.println((there == null ? "  " : place(there, null)) + "Note:  " + Excerpt.printable(note.text()));
        }
    }

    private static String label(Severity severity) {
        if (severity == Severity.FATAL) {
            return "Fatal error: ";
        }
        return severity == Severity.ERROR ? "Error:  " : "Warning:  ";
    }

    private String place(Location location, @Nullable Origin origin) {
        return switch (layout) {
            case MICROSOFT -> microsoft(location, origin);
            case MPW -> mpw(location, origin);
            default -> archimedes(location, origin);
        };
    }

    /** The tools that read these two layouts pass over an error that does not begin with a file and a line. */
    private String wholeProgram() {
        String file = source == null ? "<command line>" : FileNames.withDefaultExtension(source, ".inf");
        return switch (layout) {
            case MICROSOFT -> Excerpt.printable(file) + "(0): ";
            case MPW -> "File " + quote(file) + "; Line 0\t# ";
            default -> "";
        };
    }

    /** This layout leaves the main file's name out. */
    private static String archimedes(Location location, @Nullable Origin origin) {
        String file = location.file().isMain() ? "" : quote(location.file().name()) + ", ";
        String place = file + "line " + location.line() + ": ";
        if (origin == null) {
            return place;
        }
        return place + "(" + quote(origin.file()) + (origin.line() == 0 ? "" : ", " + numbers(origin)) + "): ";
    }

    private static String microsoft(Location location, @Nullable Origin origin) {
        String place = Excerpt.printable(location.file().name()) + "(" + location.line() + ")";
        if (origin == null) {
            return place + ": ";
        }
        String numbers = origin.line() == 0 ? "" : "(" + numbers(origin) + ")";
        return place + "|" + Excerpt.printable(origin.file()) + numbers + ": ";
    }

    private static String mpw(Location location, @Nullable Origin origin) {
        String place = "File " + quote(location.file().name()) + "; Line " + location.line();
        if (origin == null) {
            return place + "\t# ";
        }
        String line = origin.line() == 0 ? "" : "; Line " + origin.line();
        String column = origin.column() == 0 ? "" : "; Char " + origin.column();
        return place + ": (" + quote(origin.file()) + line + column + ")\t# ";
    }

    private static String numbers(Origin origin) {
        return origin.line() + (origin.column() == 0 ? "" : ":" + origin.column());
    }

    private static String quote(String name) {
        return "\"" + Excerpt.printable(name) + "\"";
    }
}
