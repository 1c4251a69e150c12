package inform.compiler.language;

import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the programs in {@code src/test/inform}. {@code -Dprograms=PART} picks those with PART in their names. */
class LanguageTest {
    private static final List<List<String>> LEVELS = List.of(List.of("-O0"), List.of(), List.of("-O2"), List.of("-Os"));

    @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
    @MethodSource
    void theReferenceAgreesWithTheComments(Trial trial, @TempDir Path folder) {
        trial.run(folder);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void behavesAsItsCommentsSay(Trial trial, @TempDir Path folder) {
        trial.run(folder);
    }

    static Stream<Trial> theReferenceAgreesWithTheComments() throws IOException {
        return programs()
                .filter(TestProgram::agreesWithReference)
                .flatMap(program -> trials(program, Toolchain.REFERENCE, List.of()));
    }

    static Stream<Trial> behavesAsItsCommentsSay() throws IOException {
        return programs().flatMap(program -> LEVELS.stream().flatMap(level -> trials(program, Toolchain.I6, level)));
    }

    private static Stream<TestProgram> programs() throws IOException {
        return TestProgram.named(System.getProperty("programs", "")).stream();
    }

    private static Stream<Trial> trials(TestProgram program, Toolchain compiler, List<String> flags) {
        return program.machines().stream().map(machine -> new Trial(program, machine, compiler, flags));
    }
}
