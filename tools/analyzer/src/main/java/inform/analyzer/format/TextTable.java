package inform.analyzer.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of text in aligned columns. */
public final class TextTable {
    /** One very long cell should not push every other row's columns off the screen. */
    private static final int WIDEST_COLUMN = 48;

    private static final String RIGHT_ALIGNED = ">";

    private final List<String> headings;
    private final List<List<String>> rows = new ArrayList<>();

    /** A heading that begins with {@code >} marks a column of numbers. */
    public TextTable(String... headings) {
        this.headings = List.of(headings);
        rows.add(this.headings.stream()
                .map(heading -> heading.replace(RIGHT_ALIGNED, ""))
                .toList());
    }

    public void add(Object... cells) {
        rows.add(Arrays.stream(cells)
                .map(cell -> cell instanceof Number number ? Text.number(number.longValue()) : cell.toString())
                .toList());
    }

    List<String> lines() {
        int[] widths = IntStream.range(0, headings.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> Math.min(WIDEST_COLUMN, row.get(column).length()))
                        .max()
                        .orElse(0))
                .toArray();
        return rows.stream().map(row -> line(row, widths)).toList();
    }

    private String line(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String cell = row.get(column);
            String padding = " ".repeat(Math.max(0, widths[column] - cell.length()));
            line.append(headings.get(column).startsWith(RIGHT_ALIGNED) ? padding + cell : cell + padding)
                    .append("  ");
        }
        return line.toString();
    }
}
