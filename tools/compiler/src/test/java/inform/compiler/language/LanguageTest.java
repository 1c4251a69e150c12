package inform.compiler.language;

import inform.compiler.ArgumentCheck;
import inform.testkit.LanguageSuite;
import inform.testkit.TestProgram;
import inform.testkit.Toolchain;
import inform.testkit.Trial;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
        return LanguageSuite.inCheckout().named(System.getProperty("programs", "")).stream();
    }

    private static Stream<Trial> trials(TestProgram program, Toolchain compiler, List<String> flags) {
        return program.machines().stream().map(machine -> {
            List<String> all = new ArrayList<>(flags);
            all.addAll(compiler == Toolchain.I6 ? ArgumentCheck.flagsFor(machine) : List.of());
            return new Trial(program, machine, compiler, all);
        });
    }
}
