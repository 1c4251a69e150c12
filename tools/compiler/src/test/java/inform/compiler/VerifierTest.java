package inform.compiler;

import static inform.compiler.Texts.assertRefused;

import inform.testkit.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A pass that breaks the IR is named, with the routine and the instruction, and no story is written. */
class VerifierTest {
    private static Path jar;
    private Folder folder;

    @BeforeAll
    static void buildPlugin(@TempDir Path built) throws IOException {
        jar = built.resolve("vandal.jar");
        PluginJars.build(jar, PluginJars.descriptor("<pass name='vandal'/>"), "Pass Vandal");
    }

    @BeforeEach
    void openFolder(@TempDir Path root) {
        folder = new Folder(root);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FewOperands | 1 (add 1 -> x): it has 1 operands, but takes at least 2
            NoResult    | 1 (copy 1): its result goes nowhere
            NoSuchLocal | 1 (copy 1 -> local7): the routine has no local7
            LostLabel   | its label is nowhere in the routine
            LabelTwice  | the label marks two places
            EmptyStack  | 1 (copy sp -> x): it pops more than the stack holds
            Unbalanced  | the stack holds 0 on one way here and 1 on another
            NoReturn    | 1 (copy 1 -> sp): control runs off the end
            """)
    void aBrokenRoutine(String name, String reason) throws IOException {
        folder.write("game.inf", "[ Main; " + name + "(1); ]; [ " + name + " x; print x; ];");
        Outcome outcome = folder.run("-O0", "--plugin-path=" + jar, "@game.inf", "@story.z5");
        assertRefused(outcome, "The pass \"vandal\" broke the code: in routine " + name, reason, "[plugin-failed]");
    }

    @Test
    void assemblyThatPushesInALoopIsTheAuthorsBusiness() throws IOException {
        folder.write("game.inf", "[ Main i; for (: i < 3 : i++) @push i; while (i--) @pull i; ];");
        folder.run("-G", "--plugin-path=" + jar, "@game.inf", "@story.ulx").succeeded();
    }

    @Test
    void aPluginPathWithNothingToLoad() throws IOException {
        folder.write("game.inf", Folder.HELLO);
        folder.write("empty/notes.txt", "");
        assertRefused(folder.run("--plugin-path=@empty", "@game.inf", "@story.z5"), "no plugin to load in empty");
    }
}
