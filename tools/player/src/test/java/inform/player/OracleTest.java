package inform.player;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Checkout;
import inform.testkit.Interpreter;
import inform.testkit.Machine;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Stories print the same as on Frotz and Glulxe, and optimising them brings in nothing that --strict reports. */
class OracleTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"zcode.inf, Z5", "zcode.inf, Z7", "zcode.inf, Z8", "glulx.inf, GLULX", "accelerated.inf, GLULX"})
    void runsTheRarerInstructions(String program, Machine machine) {
        Path story = Player.compile(Toolchain.REFERENCE, Player.PROGRAMS.resolve(program), machine, folder, "-~S");
        assertPlaysAlike(story, List.of("Box,CRATE-like"));
    }

    @ParameterizedTest
    @CsvSource({
        "lighthouse, Z3, -Os",
        "lighthouse, Z4, -O2",
        "lighthouse, GLULX, -O2",
        "lighthouse, GLULX, -Os",
        "bakery, Z5, -O2",
        "bakery, Z8, -Os"
    })
    void playsTheOptimisedExamplesWithNothingToReport(String game, Machine machine, String level) throws IOException {
        Path story = Player.compile(Toolchain.I6, Checkout.example(game + ".inf"), machine, folder, level);
        Outcome outcome = assertPlaysAlike(story, Files.readAllLines(Checkout.example(game + "-walkthrough.txt")));
        Player.assertContains("*** You have won ***", outcome.out());
        assertEquals("", outcome.succeeded().err());
    }

    /** Those of the compiler's own programs that need no special treatment, in the folders nearest to the optimiser. */
    static Stream<Path> programs() throws IOException {
        List<Path> programs = new ArrayList<>();
        for (String name : List.of("optimiser", "objects", "strict")) {
            try (Stream<Path> files = Files.list(Player.COMPILER_PROGRAMS.resolve(name))) {
                for (Path file : files.filter(each -> each.toString().endsWith(".inf"))
                        .sorted()
                        .toList()) {
                    if (!Pattern.compile("! (machines|flags|input|error)")
                            .matcher(Files.readString(file))
                            .find()) {
                        programs.add(file);
                    }
                }
            }
        }
        return programs.stream();
    }

    @ParameterizedTest
    @MethodSource("programs")
    void optimisingBringsInNothingUndefined(Path program) {
        int choice = program.getFileName().toString().hashCode();
        Machine machine = choice % 3 == 0 ? Machine.GLULX : Machine.Z5;
        Path story = Player.compile(Toolchain.I6, program, machine, folder, choice % 2 == 0 ? "-O2" : "-Os");
        Set<String> reported = reports(assertPlaysAlike(story, List.of()));
        if (!reported.isEmpty()) {
            Player.compile(Toolchain.I6, program, machine, folder, "-O0");
            reported.removeAll(reports(Player.run(List.of(), "--strict", story)));
        }
        assertEquals(Set.of(), reported);
    }

    @Test
    void playsVersionSixAsText() throws IOException {
        Path story = folder.resolve("story.z6");
        Path source = Files.writeString(folder.resolve("six.inf"), """
                Array pile --> 2 0 0;
                [ Main x;
                    @set_window 1; print "hidden"; @set_window 0;
                    @push_stack 5 pile ?pushed; .pushed; @pull pile -> x; print "shown ", x;
                    @window_size 2 7 9; @get_wind_prop 2 3 -> x; print " ", x;
                ];""");
        Toolchain.I6.run(List.of("-v6", source.toString(), story.toString())).succeeded();
        assertEquals("shown 5 9\n", Player.run(List.of(), story).succeeded().out());
    }

    private static Set<String> reports(Outcome outcome) {
        return outcome.err()
                .lines()
                .filter(line -> line.startsWith("i6-run"))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** The oracles echo no commands, and Frotz draws status lines and loses bold ones. Their other lines must be ours. */
    private static Outcome assertPlaysAlike(Path story, List<String> commands) {
        Outcome outcome = Player.run(commands, "--strict", story);
        String theirs = Interpreter.play(story, commands);
        String ours = outcome.out().replaceAll("\\s", "");
        if (commands.isEmpty()) {
            assertEquals(theirs.replaceAll("\\s", ""), ours);
            return outcome;
        }
        assertFalse(outcome.err().contains("error") || theirs.isEmpty(), outcome.err());
        int at = 0;
        for (String line :
                theirs.lines().filter(each -> !each.contains("Moves:")).toList()) {
            String text = line.replaceAll("[>\\s]", "");
            assertTrue(ours.indexOf(text, at) >= 0, line + " is not next in " + ours.substring(at));
            at = ours.indexOf(text, at) + text.length();
        }
        return outcome;
    }
}
