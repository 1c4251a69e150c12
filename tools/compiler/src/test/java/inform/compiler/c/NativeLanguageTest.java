package inform.compiler.c;

import inform.testkit.LanguageSuite;
import inform.testkit.Machine;
import inform.testkit.Trial;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the C back end to the language tests for Glulx, as any outside back end can be. {@code -Dprograms=PART} picks
 * some of them, and {@code -Dlevel=-O2} another level.
 */
class NativeLanguageTest {
    @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
    @MethodSource
    void behavesAsItsCommentsSay(Trial trial, @TempDir Path folder) {
        trial.run(folder);
    }

    static Stream<Trial> behavesAsItsCommentsSay() throws IOException {
        List<String> parts = List.of(System.getProperty("programs", "").split(","));
        return LanguageSuite.inCheckout()
                .trials(Machine.GLULX, Native::play, "--target=c", System.getProperty("level", "-O1"))
                .stream()
                .filter(trial -> parts.stream().anyMatch(trial.program().toString()::contains));
    }
}
