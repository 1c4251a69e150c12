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
    private static final long EVERY_MACHINE_AND_MODE = 21;

    static LongStream seeds() {
        long first = Long.getLong("random.first", 0);
        return LongStream.range(first, first + Long.getLong("random.count", EVERY_MACHINE_AND_MODE));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void playAlikeAtEveryLevelAndWithTheReference(long seed, @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
            throws IOException {
        assertEquals(List.of(), new Trial(seed, folder).differences(), () -> "the program is in " + folder);
    }
}
