package inform.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.options.LongOption;
import inform.testkit.Checkout;
import inform.testkit.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the man pages and the completion scripts in step with the commands. */
class ShellSupportTest {
    private static final Path SOURCES = Checkout.root().resolve("tools/dist/src/main");

    @Test
    void everyOptionOfTheCompilerIsCovered() throws IOException {
        assertCovered(
                "i6", Stream.of(LongOption.values()).map(LongOption::spelling).toList());
    }

    @Test
    void everyOptionOfTheAnalyzerIsCovered() throws IOException {
        List<String> commands = complete("i6-analyze", "");
        assertTrue(commands.contains("unused"), commands.toString());
        for (String command : commands) {
            assertCovered("i6-analyze", optionsInHelp("analyzer", command, "--help"));
        }
    }

    @Test
    void everyOptionOfThePlayerIsCovered() throws IOException {
        assertCovered("i6-run", optionsInHelp("player", "--help"));
    }

    @Test
    void completesAnOptionsValue() {
        assertEquals(List.of("glulx"), complete("i6", "--target", "=", "g"));
        assertEquals(List.of("mermaid"), complete("i6-analyze", "calls", "--format", "m"));
    }

    private static void assertCovered(String tool, List<String> options) throws IOException {
        String manPage = Files.readString(SOURCES.resolve("man/" + tool + ".1")).replace("\\-", "-");
        List<String> offered = complete(tool, "--");
        assertFalse(options.isEmpty());
        for (String option : options) {
            assertTrue(manPage.contains(option), tool + ".1 lacks " + option);
            assertTrue(offered.contains(option), "completion for " + tool + " lacks " + option);
        }
    }

    private static List<String> optionsInHelp(String tool, String... arguments) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path modules = Checkout.root().resolve("tools/" + tool + "/target/lib");
        String help = Command.of(java, "-p", modules, "-m", "inform." + tool + "/inform." + tool + ".Main")
                .with(List.of(arguments))
                .run()
                .succeeded()
                .out();
        return Pattern.compile("--[a-z][a-z-]*[a-z](?=[=\\s,\\]])")
                .matcher(help)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static List<String> complete(String tool, String... words) {
        String script =
                ". \"$0\"; COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1)); \"_${1/-/_}\"; printf '%s\\n' \"${COMPREPLY[@]}\"";
        return Command.of("bash", "-c", script, SOURCES.resolve("completion/" + tool), tool)
                .with(List.of(words))
                .run()
                .succeeded()
                .out()
                .lines()
                .toList();
    }
}
