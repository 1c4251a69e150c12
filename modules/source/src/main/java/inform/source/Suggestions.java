package inform.source;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was probably meant to be. */
public final class Suggestions {
    private static final int LETTERS_PER_SLIP = 3;
    private static final int MAX_SLIPS = 3;

    private Suggestions() {}

    /** Returns the first of the nearest candidates, ignoring case, or null if none is near. */
    public static @Nullable String closest(String word, Iterable<String> candidates) {
        String wanted = word.toLowerCase(Locale.ROOT);
        int toBeat = Math.min(MAX_SLIPS, word.length() / LETTERS_PER_SLIP) + 1;
        String best = null;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - word.length()) < toBeat && !candidate.equals(word)) {
                int slips = distance(wanted, candidate.toLowerCase(Locale.ROOT));
                if (slips < toBeat) {
                    toBeat = slips;
                    best = candidate;
                }
            }
        }
        return best;
    }

    /** Returns a "did you mean" note for {@link Diagnostics#report}, or none if nothing is near. */
    public static Note[] didYouMean(String word, Iterable<String> candidates) {
        String best = closest(word, candidates);
        return best == null ? new Note[0] : new Note[] {Note.of("did you mean \"" + best + "\"?")};
    }

    /** Counts the insertions, deletions, changes and swaps of neighbours that turn a into b. */
    private static int distance(String a, String b) {
        int[] twoBack = new int[b.length() + 1];
        int[] previous = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        for (int j = 0; j <= b.length(); j++) {
            previous[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(change, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && swapped(a, i - 1, b, j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            int[] spare = twoBack;
            twoBack = previous;
            previous = row;
            row = spare;
        }
        return previous[b.length()];
    }

    private static boolean swapped(String a, int i, String b, int j) {
        return a.charAt(i) == b.charAt(j - 1) && a.charAt(i - 1) == b.charAt(j);
    }
}
