package inform.inspect.text;

import inform.source.SourceMap;
import java.io.PrintWriter;
import java.util.List;

/** One line of a printed stage: how far it is indented, and the place in the source that it comes from. */
public record Row(int depth, String text, int position) {
    /** A long chain of operators is as deep as it is long, and indenting it all would take quadratic space. */
    private static final int DEEPEST_INDENT = 40;

    /** The text with its indentation. */
    public String indented() {
        return "  ".repeat(indent()) + text;
    }

    /** How many steps the text is indented by. */
    public int indent() {
        return Math.min(depth, DEEPEST_INDENT);
    }

    /** Prints rows, each with its source line in the margin where that differs from the row above. */
    public static void print(List<Row> rows, SourceMap sources, PrintWriter out) {
        String above = "";
        for (Row row : rows) {
            String line = row.position == SourceMap.NOWHERE
                    ? above
                    : Integer.toString(sources.locate(row.position).line());
            out.printf("%5s  %s%n", line.equals(above) ? "" : line, row.indented());
            above = line;
        }
    }
}
