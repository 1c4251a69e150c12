package inform.inspect.explain;

import inform.inspect.text.Row;
import java.util.ArrayList;
import java.util.List;

/** One row of a comparison between two versions of a routine. */
record Difference(Change change, Row row) {
    /** The table is quadratic, so beyond this size a changed stretch is shown as replaced whole. */
    private static final long LARGEST_TABLE = 16_000_000;

    /** What happened to the row. */
    enum Change {
        KEPT,
        REMOVED,
        ADDED
    }

    /** Both versions in one list, keeping a longest common subsequence. */
    static List<Difference> between(List<Row> before, List<Row> after) {
        boolean affordable = (long) before.size() * after.size() <= LARGEST_TABLE;
        int[][] common = affordable ? commonLengths(before, after) : null;
        List<Difference> merged = new ArrayList<>();
        int old = 0;
        int now = 0;
        while (old < before.size() || now < after.size()) {
            boolean both = old < before.size() && now < after.size();
            if (both && before.get(old).text().equals(after.get(now).text())) {
                merged.add(new Difference(Change.KEPT, after.get(now++)));
                old++;
            } else if (both ? common == null || common[old + 1][now] >= common[old][now + 1] : old < before.size()) {
                merged.add(new Difference(Change.REMOVED, before.get(old++)));
            } else {
                merged.add(new Difference(Change.ADDED, after.get(now++)));
            }
        }
        return merged;
    }

    /** For each pair of starting points, how many rows the two remainders have in common. */
    private static int[][] commonLengths(List<Row> before, List<Row> after) {
        int[][] common = new int[before.size() + 1][after.size() + 1];
        for (int old = before.size() - 1; old >= 0; old--) {
            for (int now = after.size() - 1; now >= 0; now--) {
                common[old][now] = before.get(old).text().equals(after.get(now).text())
                        ? common[old + 1][now + 1] + 1
                        : Math.max(common[old + 1][now], common[old][now + 1]);
            }
        }
        return common;
    }
}
