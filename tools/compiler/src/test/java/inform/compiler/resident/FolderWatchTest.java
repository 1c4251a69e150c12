package inform.compiler.resident;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderWatchTest {
    private static final int ROUNDS = 50;

    @Test
    void aChangeIsKnownAtOnceAndThenForgotten(@TempDir Path sources, @TempDir Path scratch) throws IOException {
        Path file = Files.writeString(sources.resolve("Source.java"), "");
        FolderWatch watch = new FolderWatch(List.of(file.toFile()), scratch.toFile());
        for (int round = 0; round < ROUNDS; round++) {
            awaitQuiet(watch);
            switch (round % 3) {
                case 0 -> Files.writeString(file, "changed");
                case 1 -> Files.setLastModifiedTime(file, FileTime.fromMillis(round));
                default -> Files.createFile(sources.resolve(round + ".java"));
            }
            assertTrue(watch.mayHaveChanged());
        }
    }

    /** On a busy machine it may give up waiting, and so suspect a change where there was none. */
    private static void awaitQuiet(FolderWatch watch) {
        assertTrue(IntStream.range(0, ROUNDS).anyMatch(unused -> !watch.mayHaveChanged()));
    }
}
