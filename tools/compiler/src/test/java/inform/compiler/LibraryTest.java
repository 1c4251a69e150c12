package inform.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import inform.driver.Compiler;
import inform.driver.Result;
import inform.options.Options;
import inform.source.Diagnostic;
import inform.source.FileAccess;
import inform.source.Problem;
import inform.testkit.Interpreter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The compiler as a library: from memory to memory, with failures as values. */
class LibraryTest {
    private static final FileAccess PROGRAM = FileAccess.inMemory(Map.of(
            "game.inf", "Include \"Greeting\"; [ Main; Greet(); ];".getBytes(UTF_8),
            "lib/greeting.h", "[ Greet; print \"Hello \", N, \"^\"; ];".getBytes(UTF_8)));

    private final Compiler compiler = new Compiler();

    @Test
    void compilesFromMemoryToMemory(@TempDir Path folder) throws IOException {
        assertEquals("Hello 8", Interpreter.play(Files.write(folder.resolve("game.z5"), story(8))));
    }

    @Test
    void overlappingCompilesGiveTheSameBytesAsLoneOnes() {
        List<byte[]> together =
                IntStream.range(0, 16).parallel().mapToObj(this::story).toList();
        for (int n = 0; n < together.size(); n++) {
            assertArrayEquals(story(n), together.get(n));
        }
    }

    @Test
    void anErrorIsAValue() {
        Result result = compiler.compile(Options.of("+lib", "game"), PROGRAM);
        Diagnostic error = result.diagnostics().get(0);
        assertNull(result.story());
        assertEquals(Problem.UNDEFINED_NAME, error.problem());
        assertEquals("lib/greeting.h:1:26", String.valueOf(error.location()));
    }

    @Test
    void soIsACrash() {
        assertEquals(Problem.OUT_OF_MEMORY, problemAfter(new OutOfMemoryError()));
        assertEquals(Problem.OUT_OF_MEMORY, problemAfter(new StackOverflowError()));
        assertEquals(Problem.INTERNAL_ERROR, problemAfter(new AssertionError()));
    }

    private Problem problemAfter(Error crash) {
        Result result = compiler.compile(Options.of("game"), PROGRAM, new PrintWriter(Writer.nullWriter()), stage -> {
            throw crash;
        });
        return result.diagnostics().get(0).problem();
    }

    private byte[] story(int n) {
        Options options = Options.of(n % 2 == 0 ? "-v5" : "-G", "+lib", "$SERIAL=1", "$#N=" + n, "game");
        return compiler.compile(options, PROGRAM).story().bytes();
    }
}
