package inform.analyzer.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the names that a mistyped one may stand for. */
public final class Suggestions {
    private static final int MOST = 5;

    /** A slip is allowed for every so many letters. */
    private static final int LETTERS_PER_SLIP = 3;

    private Suggestions() {}

    /** Words such as "; did you mean game?", or nothing. Near misses come first, then names that contain the text. */
    public static String didYouMean(String typed, Stream<String> candidates) {
        String wanted = typed.replace("*", "").toLowerCase(Locale.ROOT);
        int allowed = Math.max(1, wanted.length() / LETTERS_PER_SLIP);
        Map<String, Integer> slips = new LinkedHashMap<>();
        candidates.distinct().forEach(candidate -> {
            String name = candidate.toLowerCase(Locale.ROOT);
            int distance = Math.abs(name.length() - wanted.length()) > allowed ? allowed + 1 : distance(wanted, name);
            if (distance <= allowed || name.contains(wanted)) {
                slips.put(candidate, Math.min(distance, allowed + 1));
            }
        });
        List<String> best = slips.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST)
                .map(Map.Entry::getKey)
                .toList();
        return best.isEmpty() ? "" : "; did you mean " + String.join(", ", best) + "?";
    }

    /** The fewest letters to add, drop, change or swap with a neighbour. */
    private static int distance(String first, String second) {
        int[][] cost = new int[first.length() + 1][second.length() + 1];
        for (int i = 0; i <= first.length(); i++) {
            for (int j = 0; j <= second.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && first.charAt(i - 1) == second.charAt(j - 2)
                        && first.charAt(i - 2) == second.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[first.length()][second.length()];
    }
}
