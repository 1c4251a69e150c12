package inform.compiler.inter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.driver.Result;
import inform.source.Diagnostic;
import inform.source.Problem;
import inform.testkit.Machine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles the programs in {@code src/test/inter}, and others too large to keep. */
class InterReaderTest {
    private static final String NAME = "test.intert";

    @TempDir
    Path folder;

    static Stream<Arguments> trials() throws IOException {
        return InterProgram.all().stream()
                .flatMap(program -> program.machines().stream().map(machine -> Arguments.of(program, machine)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("trials")
    void behavesAsItsCommentsSay(InterProgram program, Machine machine) throws IOException {
        Result result = Compiles.compile(NAME, program.text(), machine.flag());
        Map<Integer, String> wanted = program.comments("error");
        Map<Integer, String> errors = Compiles.errors(result);
        assertEquals(wanted.keySet(), errors.keySet(), errors.toString());
        wanted.forEach((line, part) -> assertTrue(errors.get(line).contains(part), line + ": " + errors.get(line)));
        if (wanted.isEmpty()) {
            assertEquals(List.of(), result.diagnostics());
            assertEquals(
                    String.join("\n", program.comments("expect").values()), Compiles.play(result, folder, List.of()));
        }
    }

    @Test
    void rewritingInterChangesOnlyItsSpelling() throws IOException {
        for (InterProgram program : InterProgram.all()) {
            if (program.comments("error").isEmpty()) {
                String flag = program.machines().get(0).flag();
                String rewritten = Compiles.text(Compiles.compile(NAME, program.text(), "--target=inter"));
                assertEquals(rewritten, Compiles.text(Compiles.compile(NAME, rewritten, "--target=inter")));
                assertArrayEquals(
                        Compiles.bytes(Compiles.compile(NAME, program.text(), flag)),
                        Compiles.bytes(Compiles.compile(NAME, rewritten, flag)),
                        program.toString());
            }
        }
    }

    @Test
    void rewritingNeedsNoMainAndNoMachine() {
        String older = "package main _plain\n\tkind n int32\n\tconstant c n = &\"no such thing\"\n";
        String current = "package main _plain\n\ttypename n = int32\n\tconstant (n) c = glob\"no such thing\"\n";
        assertEquals(current, Compiles.text(Compiles.compile(NAME, older, "--target=inter")));
    }

    @Test
    void reportsOnAStoryNeedAStory() {
        String text = "package main _plain\n\tpackage Main _code\n";
        assertEquals(1, Compiles.compile(NAME, text, "-k").story().sideFiles().size());
        assertEquals(
                Problem.IGNORED_OPTION,
                Compiles.compile(NAME, text, "-k", "--target=inter")
                        .diagnostics()
                        .get(0)
                        .problem());
    }

    @Test
    void theCommandLineBeatsAPragma() {
        String text = "pragma Inform6 \"-G\"\npackage main _plain\n\tpackage Main _code\n";
        assertEquals("ulx", Compiles.compile(NAME, text).story().extension());
        assertEquals("z8", Compiles.compile(NAME, text, "-v8").story().extension());
    }

    @ParameterizedTest
    @CsvSource({"2, z8", "4, ulx"})
    void inform7ImpliesTheMachine(int wordSize, String extension) {
        String text = "packagetype _linkage\nprimitive !enableprinting void -> void\npackage main _plain\n"
                + "\tconstant WORDSIZE = " + wordSize + "\n\tpackage Main _code\n";
        assertEquals(extension, Compiles.compile(NAME, text).story().extension());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, -v5", "windows-1252, -v5", "UTF-16, -v5", "UTF-8, -C2"})
    void isDecodedAsSourceIs(String charset, String pragma) throws IOException {
        String text = "pragma Inform6 \"" + pragma + "\"\r\npackage main _plain\r\n\tpackage Main _code\r\n"
                + "\t\tcode\r\n\t\t\tinv !print\r\n\t\t\t\tval \"café\"\r\n";
        Result result = Compiles.compile(Map.of(NAME, text.getBytes(charset)), NAME);
        assertEquals("café", Compiles.play(result, folder, List.of()));
    }

    @Test
    void aPragmaCannotNameFilesOrPlugins() {
        String text =
                "pragma Inform6 \"--plugin-path=here (options.icl)\"\npackage main _plain\n\tpackage Main _code\n";
        Result result = Compiles.compile(NAME, text);
        assertEquals(List.of(), result.options().pluginPaths());
        assertEquals(
                List.of(Problem.IGNORED_OPTION, Problem.IGNORED_OPTION),
                result.diagnostics().stream().map(Diagnostic::problem).toList());
    }

    @ParameterizedTest
    @CsvSource({"'', package main", "version 9.0.0, version 9.0.0", "'    package main _plain', tabs"})
    void refusesAFileAtItsFirstLine(String text, String part) {
        assertTrue(Compiles.errors(Compiles.compile(NAME, text)).get(1).contains(part));
    }

    @ParameterizedTest
    @CsvSource({"constant, 1", "typename, int2"})
    void refusesEndlessChainsOfDefinitions(String keyword, String last) {
        StringBuilder text = new StringBuilder("package main _plain\n");
        int length = 5000;
        for (int link = 0; link <= length; link++) {
            text.append("\t" + keyword + " n" + link + " = " + (link < length ? "n" + (link + 1) : last) + "\n");
        }
        assertEquals(
                Problem.COMPILER_LIMIT,
                Compiles.compile(NAME, text.toString()).diagnostics().get(0).problem());
    }
}
