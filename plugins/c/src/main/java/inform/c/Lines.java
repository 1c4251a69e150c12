package inform.c;

import inform.source.Location;
import inform.source.SourceMap;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** C statements, laid out under {@code #line} so that debuggers and profilers show the Inform source. */
final class Lines {
    private static final int LONG_LINE = 160;

    private final SourceMap sources;
    private final StringBuilder text = new StringBuilder();
    private int position = SourceMap.NOWHERE;
    private @Nullable Location wanted;
    private @Nullable Location written;
    private int lineStart;

    Lines(SourceMap sources) {
        this.sources = sources;
    }

    static String directive(Location location) {
        byte[] name = location.file().name().getBytes(StandardCharsets.UTF_8);
        return "#line " + location.line() + " " + Literals.string(name, 0, name.length);
    }

    /** Says where the statements from now on come from. */
    void moveTo(int newPosition) {
        if (newPosition != position && newPosition != SourceMap.NOWHERE) {
            position = newPosition;
            wanted = sources.locate(position);
        }
    }

    void add(String statement) {
        Location here = wanted;
        Location last = written;
        boolean sameFile = here != null && last != null && here.file() == last.file();
        int linesOn = here != null && last != null && sameFile ? here.line() - last.line() : -1;
        if (linesOn != 0 || text.length() - lineStart > LONG_LINE) {
            if (here != null && linesOn != 1) {
                text.append('\n').append(sameFile ? "#line " + here.line() : directive(here));
            }
            lineStart = text.append("\n   ").length();
            written = here;
        }
        text.append(' ').append(statement);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
