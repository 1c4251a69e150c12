package inform.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.options.LongOption;
import inform.options.PathOption;
import inform.options.Setting;
import inform.options.Switch;
import inform.options.Trace;
import inform.source.Problem;
import inform.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The help pages and the manual keep up with the tables. */
class HelpTest {
    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        folder = new Folder(root);
    }

    @Test
    void everyOptionIsInTheHelpAndTheManual() throws IOException {
        String help = folder.run("-h", "-h1", "-h2", "--list", "--helptrace")
                        .succeeded()
                        .out()
                + folder.run("-G", "$list").succeeded().out();
        String manual = manual("options.md");
        Stream.of(
                        Stream.of(Switch.values()).map(option -> "-" + option.letter()),
                        Stream.of(LongOption.values()).map(LongOption::spelling),
                        Stream.of(PathOption.values()).map(path -> path.name().toLowerCase(Locale.ROOT)),
                        Stream.of(Setting.values()).map(Setting::name),
                        Stream.of(Trace.values()).map(Trace::name))
                .flatMap(names -> names)
                .forEach(name -> {
                    assertTrue(help.contains(name), "help lacks " + name);
                    assertTrue(manual.contains("`" + name), "options.md lacks " + name);
                });
    }

    @Test
    void theManualListsExactlyTheProblemsThatThereAre() throws IOException {
        List<String> expected = Stream.of(Problem.values())
                .map(problem -> "| `%s` | %s | %s |"
                        .formatted(
                                problem.id(),
                                problem.severity().name().toLowerCase(Locale.ROOT),
                                problem.description()))
                .sorted()
                .toList();
        List<String> listed = manual("diagnostics.md")
                .lines()
                .filter(line -> line.matches("\\| `[a-z0-9-]+` \\| (warning|error|fatal) \\|.*"))
                .toList();
        assertEquals(String.join("\n", expected), String.join("\n", listed), "the table in docs/diagnostics.md");
    }

    @Test
    void settingsAreShownWithTheirValues() {
        assertTrue(folder.run("-G", "--list").out().contains("$DICT_WORD_SIZE = 9"));
        assertTrue(folder.run("$MAX_ABBREVS=90", "$?max_dynamic_strings").out().contains("$MAX_DYNAMIC_STRINGS = 6:"));
    }

    @Test
    void theVersionSwitchDoesNothingElse() {
        String out = folder.run("-V", "@missing").succeeded().out();
        assertTrue(out.startsWith("Inform 6.45 (") && out.lines().count() == 1, out);
    }

    @Test
    void timingsAndFilesAreListedOnRequest() throws IOException {
        folder.write("part.inf", "\n".repeat(250) + Folder.HELLO);
        folder.write("game.inf", "Include \">part\";");
        String out = folder.run("--timings", "$!FILES", "-x", "@game", "@story")
                .succeeded()
                .out();
        assertTrue(out.contains("part.inf") && out.contains("\n##\n"), out);
        assertTrue(out.lines().anyMatch(line -> line.matches(" *total +[0-9.]+ ms")), out);
    }

    private static String manual(String page) throws IOException {
        return Files.readString(Checkout.root().resolve("docs").resolve(page));
    }
}
