package inform.compiler.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A quick run by default. {@code -Drandom.first=1000 -Drandom.count=5000} makes it a long one. */
class RandomProgramsTest {
    private static final long EVERY_TOPIC_FOUR_TIMES = 4 * (Topic.values().length + 1);

    static LongStream seeds() {
        long first = Long.getLong("random.first", 0);
        return LongStream.range(first, first + Long.getLong("random.count", EVERY_TOPIC_FOUR_TIMES));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void playAlikeAtEveryLevelAndWithTheReference(long seed, @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
            throws IOException {
        Trial trial = new Trial(seed, folder);
        assertEquals(List.of(), trial.differences(), trial::toString);
    }
}
