package inform.compiler;

import static inform.compiler.Texts.assertInOrder;
import static inform.compiler.Texts.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import inform.testkit.Checkout;
import inform.testkit.Interpreter;
import inform.testkit.Machine;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Plugins of each kind, their options and order, and pipeline files. */
class PluginTest {
    private static String pluginPath;
    private Folder folder;

    @BeforeAll
    static void buildPlugin(@TempDir Path plugins) throws IOException {
        PluginJars.buildFrozen(plugins.resolve("samples.jar"));
        pluginPath = "--plugin-path=" + plugins;
    }

    @BeforeEach
    void writeGame(@TempDir Path root) throws IOException {
        folder = new Folder(root);
        folder.write("game.inf", "[ Main; print ANSWER, \"^\"; ];");
    }

    private Outcome compile(String... flags) {
        return folder.run(Stream.concat(Stream.of(flags), Stream.of(pluginPath, "@game.inf", "@story.z5"))
                .toArray(String[]::new));
    }

    private String play() {
        return Interpreter.play(folder.root().resolve("story.z5"));
    }

    @Test
    void aStandInAFilterAndAPassAllTakePart() {
        assertInOrder(compile().succeeded().out(), "standing in", "remark {text=café & bar, times=1}");
        assertInOrder(play(), "42");
    }

    @Test
    void aFrontEndReadsItsOwnLanguage() throws IOException {
        folder.write("a.greeting", "Good morning");
        folder.run(pluginPath, "@a.greeting", "@story.z5").succeeded();
        assertInOrder(play(), "Good morning");
    }

    @Test
    void theDescriptorPlacesAPassWithoutMovingTheOthers() {
        String out = compile("--dump=passes:Main").succeeded().out();
        assertInOrder(out, "After fold-constants", "After unreachable-code", "After remark", "After simplify-branches");
    }

    @Test
    void aPipelinePicksOrdersAndConfigures() {
        String pipeline = "--pipeline=" + PluginJars.FROZEN.resolve("pipeline.xml");
        String out = compile(pipeline, "--plugin-option=remark.times=3", "--dump=passes:Main")
                .succeeded()
                .out();
        assertInOrder(
                out,
                "remark {loud=true, text=first, times=3} After remark: no change After unreachable-code",
                "After fold-constants: no change After fold-constants",
                "remark {text=café & bar, times=3}");
        assertInOrder(play(), "42");
    }

    @Test
    void theDefaultsAreThoseOfTheLevel() throws IOException {
        folder.write("usual.xml", "<pipeline format='1'><defaults/></pipeline>");
        folder.write("none.xml", "<pipeline format='1'/>");
        String game = Checkout.example("lighthouse.inf").toString();
        folder.run("-Os", "--pipeline=@usual.xml", game, "@piped").succeeded();
        folder.run("-Os", game, "@plain").succeeded();
        assertArrayEquals(folder.read("plain"), folder.read("piped"));
        assertFalse(compile("--pipeline=@none.xml", "--dump=passes")
                .succeeded()
                .out()
                .contains("After"));
    }

    @ParameterizedTest
    @EnumSource(names = {"Z5", "GLULX"})
    void theBuiltInPassesCanRunBackwards(Machine machine) throws IOException {
        String list = folder.run("--list-plugins").out();
        String steps = list.substring(list.indexOf("Passes"), list.indexOf("Front ends"))
                .lines()
                .filter(line -> line.matches("  \\S.*"))
                .map(line -> "<pass name='" + line.strip().split(" ")[0] + "'/>")
                .reduce((earlier, later) -> later + earlier)
                .orElseThrow();
        Path pipeline = folder.write("backwards.xml", "<pipeline format='1'>" + steps + "</pipeline>");
        Path game = Checkout.example("lighthouse.inf");
        List<String> commands = Files.readAllLines(Checkout.example("lighthouse-walkthrough.txt"));
        assertEquals(
                Interpreter.play(Toolchain.I6.compile(game, machine, folder.root()), commands),
                Interpreter.play(
                        Toolchain.I6.compile(game, machine, folder.root(), "--pipeline=" + pipeline), commands));
    }

    @Test
    void theListSaysWhatIsThereAndWhereFrom() {
        String list =
                folder.run(pluginPath, pluginPath, "--list-plugins").succeeded().out();
        assertInOrder(list, "built-in module inform.glulx", "glulx");
        assertInOrder(list, "Back ends, from plugin samples 1.2 (", "samples.jar), standing in: zcode A sample");
        assertInOrder(list, "remark.text=TEXT What to say, 100% of the time (default: café & bar)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            remark.times=many | "times" must be a whole number
            remark.loud=yes   | "loud" must be true or false
            remark.txt=a      | it has no option "txt", only text, times, loud
            remark.text=      | there is nothing to say
            """)
    void aBadOptionNamesThePlugin(String option, String reason) {
        assertRefused(compile("--plugin-option=" + option), "\"remark\", plugin samples 1.2", reason);
    }

    @Test
    void anOptionThatNothingTakesIsNotPassedOverInSilence() {
        assertInOrder(compile("--plugin-option=remork.text=a").succeeded().out(), "remork.text has no effect");
        assertRefused(compile("--plugin-option=fold-constants.a=1"), "\"fold-constants\"", "it takes no options");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <pass name='fold-constant'/>                                 | no pass named "fold-constant"
            <defaults except='nothing'/>                                 | no pass named "nothing"
            <pass/>                                                      | needs the attribute "name"
            <pass name='remark' order='1'/>                              | may not have "order"
            <pas name='remark'/>                                         | may not hold <pas>
            <pass name='remark'>text</pass>                              | may not hold text
            <pass name='remark'><option name='times' value='x'/></pass>  | must be a whole number
            <pass name='unreachable-code'><option name='a' value=''/></pass> | it takes no options
            <pass name='remark'>a &nothing;</pass>                       | not well-formed XML
            <pass name='remark'></pas>                                   | not well-formed XML
            """)
    void aBadPipelineIsRefusedAtItsLine(String step, String reason) throws IOException {
        folder.write("bad.xml", "<pipeline format='1'>\n  <defaults/>\n\n  " + step + "\n\n</pipeline>");
        assertRefused(compile("--pipeline=@bad.xml"), "line 4", "Pipeline bad.xml", reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <pipeline format='2'><new/></pipeline>          | needs format version 2
            <pipeline/>                                     | needs the attribute "format"
            <plugin format='1'/>                            | the root must be <pipeline>
            ``                                              | not well-formed XML
            <pipeline format='1'/><pipeline format='1'/>    | not well-formed XML
            <!DOCTYPE p [<!ENTITY e SYSTEM 'game.inf'>]><pipeline format='1'>&e;</pipeline> | DOCTYPE is not allowed
            """)
    void aFileThatIsNoPipelineOfOursIsRefused(String text, String reason) throws IOException {
        folder.write("bad.xml", text);
        assertRefused(compile("--pipeline=@bad.xml"), "Pipeline bad.xml", reason);
    }

    @Test
    void aSourceFileCannotLoadAPlugin() throws IOException {
        folder.write("header.inf", "!% " + pluginPath + "\n" + Folder.HELLO);
        folder.write("options.icl", pluginPath);
        assertRefused(folder.run("@header.inf", "@story.z5"), "only on the command line");
        assertRefused(folder.run("(@options.icl)", "@game.inf", "@story.z5"), "only on the command line");
    }
}
