package inform.player.machine;

import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Random numbers: Blackman and Vigna's xoshiro128**, seeded by SplitMix32. A seed gives the same numbers as on Glulxe,
 * so that transcripts agree.
 */
public final class Chance {
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private final Random surprises;
    private final int[] state = new int[4];

    /** With a seed, even a story that asks for unpredictable numbers gets the same ones each time. */
    public Chance(@Nullable Integer seed) {
        surprises = seed == null ? new Random() : new Random(seed);
        seed(seed == null ? surprises.nextInt() : seed);
    }

    public void seed(int seed) {
        for (int i = 0; i < state.length; i++) {
            int mixed = seed + (i + 1) * GOLDEN_RATIO;
            mixed = (mixed ^ mixed >>> 15) * 0x85EBCA6B;
            mixed = (mixed ^ mixed >>> 13) * 0xC2B2AE35;
            state[i] = mixed ^ mixed >>> 16;
        }
    }

    public void shuffle() {
        seed(surprises.nextInt());
    }

    public int next() {
        int result = Integer.rotateLeft(state[1] * 5, 7) * 9;
        int shifted = state[1] << 9;
        state[2] ^= state[0];
        state[3] ^= state[1];
        state[1] ^= state[2];
        state[0] ^= state[3];
        state[2] ^= shifted;
        state[3] = Integer.rotateLeft(state[3], 11);
        return result;
    }

    /** From 0 up to but not including the range, which is unsigned. */
    public int below(int range) {
        return Integer.remainderUnsigned(next(), range);
    }
}
