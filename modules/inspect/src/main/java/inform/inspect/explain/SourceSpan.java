package inform.inspect.explain;

import inform.model.Routine;
import inform.source.Location;
import inform.source.SourceFile;
import inform.source.SourceMap;
import org.jspecify.annotations.Nullable;

/** The lines of source that a routine covers. A routine that a front end made up has no file, and no lines. */
record SourceSpan(SourceMap sources, @Nullable SourceFile file, int first, int last) {
    static final int OUTSIDE = 0;

    static SourceSpan of(Routine.Definition definition, SourceMap sources) {
        if (definition.position() == SourceMap.NOWHERE || definition.endPosition() == SourceMap.NOWHERE) {
            return new SourceSpan(sources, null, 1, 0);
        }
        Location start = sources.locate(definition.position());
        Location end = sources.locate(definition.endPosition());
        int last = end.file() == start.file() ? end.line() : start.file().lineCount();
        return new SourceSpan(sources, start.file(), start.line(), last);
    }

    /** The line of a position, or {@link #OUTSIDE} if it is not one of these. */
    int lineOf(int position) {
        if (position == SourceMap.NOWHERE) {
            return OUTSIDE;
        }
        Location location = sources.locate(position);
        return location.file() == file && location.line() >= first && location.line() <= last
                ? location.line()
                : OUTSIDE;
    }
}
