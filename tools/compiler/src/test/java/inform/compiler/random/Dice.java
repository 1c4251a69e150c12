package inform.compiler.random;

import java.util.List;
import java.util.Random;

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

    boolean oneIn(int chances) {
        return below(chances) == 0;
    }

    String pick(String... choices) {
        return choices[below(choices.length)];
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }
}
