package inform.emit;

import inform.model.Routine;
import inform.source.Location;
import inform.source.SourceMap;
import inform.spi.AssemblyLine;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A routine's assembly as it is in the finished story: what {@code -a} and {@code --dump=asm} print. */
public record Listing(Routine routine, int address, int size, List<AssemblyLine> lines) {
    private static final int ADDRESS_DIGITS = 6;
    private static final int BYTES_COLUMN = 64;
    private static final int MOST_BYTES_SHOWN = 24;

    /** It has no lines unless the options asked for this routine to be listed or explained. */
    public static Listing of(EncodedRoutine routine, Layout layout, byte[] story) {
        int address = layout.placementOf(routine.routine()).address();
        List<AssemblyLine> lines = new ArrayList<>();
        for (EncodedRoutine.Line line : routine.lines()) {
            int start = address + line.offset();
            byte[] bytes = Arrays.copyOfRange(story, start, start + line.size());
            lines.add(new AssemblyLine(start, line.text(), bytes, line.position()));
        }
        return new Listing(routine.routine(), address, routine.bytes().size(), lines);
    }

    void print(PrintWriter out, SourceMap sources, boolean showsBytes) {
        out.println("routine " + routine.name() + ": " + size + " bytes");
        String shown = "";
        for (AssemblyLine line : lines) {
            if (line.bytes().length == 0) {
                out.println("  " + line.text());
                continue;
            }
            String source = sourceOf(line, sources);
            if (!source.equals(shown)) {
                out.println(source);
                shown = source;
            }
            String text = "    " + Columns.hex(line.address(), ADDRESS_DIGITS) + "  " + line.text();
            out.println(showsBytes ? Columns.left(text, BYTES_COLUMN) + bytesOf(line) : text);
        }
        out.println();
    }

    private static String sourceOf(AssemblyLine line, SourceMap sources) {
        if (line.position() == SourceMap.NOWHERE) {
            return "";
        }
        Location location = sources.locate(line.position());
        return "  ! " + location.file().name() + ":" + location.line();
    }

    private static String bytesOf(AssemblyLine line) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < Math.min(line.bytes().length, MOST_BYTES_SHOWN); i++) {
            out.append(' ').append(Columns.hex(Byte.toUnsignedInt(line.bytes()[i]), 2));
        }
        return line.bytes().length > MOST_BYTES_SHOWN ? out + " ..." : out.toString();
    }
}
