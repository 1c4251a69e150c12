package inform.compiler.robust;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Checkout;
import inform.testkit.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A whole game's story and debug file depend on neither the number of threads nor the day. */
class DeterminismTest {
    private static final long FIRST_OF_FEBRUARY_2003 = 1_044_057_600;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"-v5, -Os", "-G, -O2"})
    void sameBytesForAnyNumberOfThreads(String machine, String level) throws IOException {
        byte[] story = compile(1, machine, level);
        byte[] debugFile = Files.readAllBytes(folder.resolve("gameinfo.dbg"));

        assertArrayEquals(story, compile(7, machine, level));
        assertArrayEquals(debugFile, Files.readAllBytes(folder.resolve("gameinfo.dbg")));
        assertTrue(new String(story, 0, 64, ISO_8859_1).contains("030201"));
    }

    /** At the default level, only a program this large is shared among threads. */
    @Test
    void sameBytesForManyRoutines() throws IOException {
        StringBuilder text = new StringBuilder("[ Main; R0(); ];\n");
        for (int number = 0; number < 11_000; number++) {
            text.append("[ R%d x; if (x-->0) \"Room %d.\"; R%d(x); ];\n".formatted(number, number % 99, number / 2));
        }
        String source = Files.writeString(folder.resolve("many.inf"), text).toString();

        assertArrayEquals(compile(1, "-G", "-O1", source), compile(7, "-G", "-O1", source));
    }

    private byte[] compile(int threads, String machine, String level) throws IOException {
        return compile(
                threads, machine, level, Checkout.example("lighthouse.inf").toString());
    }

    private byte[] compile(int threads, String machine, String level, String source) throws IOException {
        String includes = "+include_path=" + Checkout.root().resolve("tools/compiler/src/test/inform/include");
        Outcome outcome = SmallHeap.i6(folder, threads, machine, level, "-k", includes, source, "story.out")
                .env("SOURCE_DATE_EPOCH", FIRST_OF_FEBRUARY_2003)
                .run();
        assertEquals(0, outcome.status(), outcome::toString);
        return Files.readAllBytes(folder.resolve("story.out"));
    }
}
