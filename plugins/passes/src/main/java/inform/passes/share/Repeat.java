package inform.passes.share;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Stretches of code that read alike.
 *
 * @param starts where each begins among the {@link Tokens}, in order
 * @param length in tokens
 * @param holes the offsets of the tokens in which they may differ, which become arguments
 * @param size the bytes of one stretch
 * @param saving the bytes that sharing them would save: a hopeful guess until they have been looked at closely
 * @param seen by start, the stretches that have been, with none for one that is of no use
 */
record Repeat(
        int[] starts, int length, List<Integer> holes, int size, int saving, Map<Integer, Optional<Stretch>> seen) {
    Repeat(int[] starts, int length, List<Integer> holes, int size, int saving) {
        this(starts, length, holes, size, saving, Map.of());
    }

    Repeat withSaving(int newSaving) {
        return new Repeat(starts, length, holes, size, newSaving, seen);
    }

    /** One that can remember its stretches. Few are ever looked at so closely. */
    Repeat opened() {
        return seen.isEmpty() ? new Repeat(starts, length, holes, size, saving, new HashMap<>()) : this;
    }
}
