package inform.driver;

import inform.source.Diagnostic;
import inform.source.Location;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plugin, a descriptor or a pipeline cannot be used. A compile returns this as one of its diagnostics. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    /** A fault that lies in no particular line. */
    public PluginException(Problem problem, String message, Note... notes) {
        this(problem, null, message, notes);
    }

    /** A fault at a place in an XML file. */
    public PluginException(Problem problem, @Nullable Location location, String message, Note... notes) {
        this(new Diagnostic(
                problem,
                problem.severity(),
                message,
                SourceMap.NOWHERE,
                location,
                null,
                Stream.of(notes)
                        .map(note -> new Diagnostic.Remark(null, note.text()))
                        .toList()));
    }

    PluginException(Diagnostic diagnostic) {
        super(diagnostic.message(), null, false, false);
        this.diagnostic = diagnostic;
    }

    /** Returns what to tell the user. It names the plugin or the file. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
