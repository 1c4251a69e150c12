package inform.compiler.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inform.testkit.Checkout;
import inform.testkit.Interpreter;
import inform.testkit.LanguageSuite;
import inform.testkit.Machine;
import inform.testkit.TestProgram;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Takes each language test, and the examples, to Inter, and compiles that with no options. Nothing may change. */
class InterRoundTripTest {
    private static final String INCLUDE_PATH = LanguageSuite.inCheckout().includePath();

    @TempDir
    Path folder;

    /** One machine for each program, taken in turn, halves the time. */
    static List<Arguments> languageTests() throws IOException {
        List<Arguments> trials = new ArrayList<>();
        for (TestProgram program : LanguageSuite.inCheckout().named(System.getProperty("programs", ""))) {
            List<Machine> machines = program.machines().stream()
                    .filter(machine -> program.linesMarked("error", machine).isEmpty())
                    .toList();
            if (!machines.isEmpty()) {
                trials.add(Arguments.of(program, machines.get(trials.size() % machines.size())));
            }
        }
        return trials;
    }

    @ParameterizedTest(name = "{0} {1}", allowZeroInvocations = true)
    @MethodSource("languageTests")
    void aLanguageTestPrintsTheSame(TestProgram program, Machine machine) {
        Path story = throughInter(program.file(), machine, program.flags(machine));
        assertEquals(program.expectedOutput(machine), Interpreter.play(story, program.input(machine)));
    }

    @ParameterizedTest
    @CsvSource({"bakery, Z5", "bakery, GLULX", "lighthouse, Z3"})
    void anExamplePlaysTheSame(String game, Machine machine) throws IOException {
        Path source = Checkout.example(game + ".inf");
        List<String> commands = Files.readAllLines(Checkout.example(game + "-walkthrough.txt"));
        String direct = Interpreter.play(Toolchain.I6.compile(source, machine, folder, INCLUDE_PATH), commands);
        assertEquals(direct, Interpreter.play(throughInter(source, machine, List.of()), commands));
    }

    @Test
    void textSettingsAndMisusedNamesSurvive() throws IOException {
        String text = "Attribute a0; Attribute a1; Object o with name 5; [ Main; o.a1++; print o.name, \"@{3b2}\"; ];";
        Path source = Files.writeString(folder.resolve("odd.inf"), text);
        Path story = throughInter(source, Machine.Z5, List.of("$ZCHAR_TABLE=+ @{3b1} @{3b2}"));
        assertEquals("6β", Interpreter.play(story));
    }

    private Path throughInter(Path source, Machine machine, List<String> flags) {
        String inter = folder.resolve("program.intert").toString();
        Path story = folder.resolve("story." + machine.extension());
        List<String> arguments = new ArrayList<>(List.of("--target=inter", "-Cu", INCLUDE_PATH, machine.flag()));
        arguments.addAll(flags);
        arguments.addAll(List.of(source.toString(), inter));
        Toolchain.I6.run(arguments).succeeded();
        List<String> back =
                new ArrayList<>(flags.stream().filter("--legacy"::equals).toList());
        back.addAll(List.of(inter, story.toString()));
        Toolchain.I6.run(back).succeeded();
        return story;
    }
}
