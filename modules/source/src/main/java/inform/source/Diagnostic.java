package inform.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One warning or error, complete enough to be shown without the compile that made it.
 *
 * @param problem its kind
 * @param severity its severity, after the options have had their say
 * @param message what is wrong, in one line
 * @param position where, or {@link SourceMap#NOWHERE}
 * @param location the position spelled out, or null if it concerns no place in a file
 * @param origin what {@code Origsource} says of the position, if anything
 * @param notes further remarks
 */
public record Diagnostic(
        Problem problem,
        Severity severity,
        String message,
        int position,
        @Nullable Location location,
        @Nullable Origin origin,
        List<Remark> notes) {

    /** Copies the notes, so that the value cannot change. */
    public Diagnostic {
        notes = List.copyOf(notes);
    }

    /** Returns a diagnostic that concerns no place in a file. */
    public static Diagnostic of(Problem problem, String message) {
        return new Diagnostic(problem, problem.severity(), message, SourceMap.NOWHERE, null, null, List.of());
    }

    @Override
    public String toString() {
        return (location == null ? "" : location + ": ") + message + " [" + problem.id() + "]";
    }

    /**
     * A {@link Note} with its position spelled out.
     *
     * @param location what it points at, if anything
     * @param text the remark
     */
    public record Remark(@Nullable Location location, String text) {}
}
