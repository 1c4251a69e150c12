package inform.compiler.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded choices. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        // Neighbouring seeds begin alike unless they are spread out.
        random = new Random(new Random(seed * 0x9E3779B97F4A7C15L).nextLong());
    }

    int below(int limit) {
        return random.nextInt(limit);
    }

    /** Both limits are possible. */
    int between(int least, int most) {
        return least + below(most - least + 1);
    }

    boolean oneIn(int chances) {
        return below(chances) == 0;
    }

    String pick(String... choices) {
        return choices[below(choices.length)];
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** The text, or nothing. */
    String maybe(int chances, String text) {
        return oneIn(chances) ? text : "";
    }

    /** Different choices, in a random order: no more than there are. */
    <T> List<T> some(int least, int most, List<T> choices) {
        List<T> shuffled = new ArrayList<>(choices);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, Math.min(between(least, most), shuffled.size()));
    }

    /** Several texts, with spaces between. */
    String several(int least, int most, Supplier<String> text) {
        return String.join(
                " ", Stream.generate(text).limit(between(least, most)).toList());
    }
}
