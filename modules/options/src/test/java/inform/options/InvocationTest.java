package inform.options;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.source.Diagnostic;
import inform.source.Encoding;
import inform.source.FileAccess;
import inform.source.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InvocationTest {
    @Test
    void switchesRunTogetherAndTheLastWins() {
        Options options = Options.of("-~Sv3d2DCuOsW7", "-a2~D");
        assertFalse(options.on(Switch.STRICT));
        assertFalse(options.on(Switch.DEBUG));
        assertTrue(options.on(Switch.HUFFMAN));
        assertEquals(3, options.version());
        assertEquals(2, options.level(Switch.CONTRACT_SPACES));
        assertEquals(2, options.trace(Trace.ASM));
        assertEquals(7, options.get(Setting.ZCODE_HEADER_EXT_WORDS));
        assertEquals(Encoding.UTF_8, options.encoding());
        assertEquals(Optimisation.SIZE, options.optimisation());
    }

    @Test
    void glulxHasItsOwnVersionsAndDefaults() {
        Options options = Options.of("-G", "-v3.1.2", "$MAX_STACK_SIZE=300");
        assertEquals("glulx", options.target());
        assertEquals(0x030102, options.glulxVersion());
        assertEquals(9, options.get(Setting.DICT_WORD_SIZE));
        assertEquals(512, options.get(Setting.MAX_STACK_SIZE));
        assertEquals(4, Options.of("-v3").get(Setting.DICT_WORD_SIZE));
    }

    @Test
    void anotherTargetStillHasAMachine() {
        Options options = Options.of("--target=inter", "-G");
        assertEquals(List.of("inter", "glulx"), List.of(options.target(), options.machine()));
        assertEquals("zcode", Options.of("-G", "--target", "zcode").target());
    }

    @Test
    void abbreviationsAndStringVariablesShareTheZMachinesSlots() {
        assertEquals(6, Options.of("$max_abbrevs=90").get(Setting.MAX_DYNAMIC_STRINGS));
        assertEquals(95, Options.of("$MAX_DYNAMIC_STRINGS=1").get(Setting.MAX_ABBREVS));
        assertEquals(100, Options.of("-G", "$MAX_ABBREVS=90").get(Setting.MAX_DYNAMIC_STRINGS));
    }

    @Test
    void unixFormsMeanTheSameAsIcl() {
        Options options = Options.of(
                "--path",
                "include_path=a,b",
                "--addpath=include_path=c",
                "--opt",
                "SERIAL=1234",
                "--define",
                "Size=-3",
                "$#FLAG",
                "--trace",
                "dictionary=2");
        assertEquals(List.of("c", "a", "b"), options.paths(PathOption.INCLUDE_PATH));
        assertEquals("001234", options.serial());
        assertEquals(
                List.of(Map.entry("Size", -3), Map.entry("FLAG", 0)),
                List.copyOf(options.defines().entrySet()));
        assertEquals(2, options.trace(Trace.DICT));
    }

    @Test
    void theStoryIsNamedAfterTheSource() {
        assertEquals("game.z5", Options.of("demos/game.inf").storyPath(".z5"));
        assertEquals("out/game.ulx", Options.of("+code_path=out", "game").storyPath(".ulx"));
        assertEquals("mine", Options.of("+code_path=out", "game", "mine").storyPath(".z5"));
    }

    @Test
    void ourOwnOptionsAreRead() {
        Options options = Options.of("--dump=ir,asm:Main", "--explain", "Go", "--plugin-option", "a.b=c=d", "--legacy");
        assertEquals(List.of(new Dump(Dump.Stage.IR, "Main"), new Dump(Dump.Stage.ASM, "Main")), options.dumps());
        assertEquals("Go", options.explain());
        assertEquals(Map.of("a.b", "c=d"), options.pluginOptions());
        assertTrue(options.legacy());
    }

    @Test
    void obsoleteSettingsAreAcceptedInSilence() {
        assertEquals(List.of(), problems("$MAX_SYMBOLS=20000", "$huge"));
    }

    @Test
    void slipsThatBuildsAlreadySurviveAreOnlyWarnings() {
        for (String slip : List.of("-y", "-Cx", "$NONESUCH=1", "$SERIAL=x", "$#1a", "$!NONE", "--nonesuch")) {
            assertEquals(List.of(Problem.IGNORED_OPTION), problems(slip), slip);
        }
    }

    @Test
    void aLaterOptionCanHideAWarningAboutAnEarlierOne() {
        assertEquals(List.of(), problems("-y", "--warn=ignored-option:off"));
    }

    @Test
    void valuesThatCannotWorkAreErrors() {
        for (String bad : List.of(
                "+nowhere=x",
                "-O7",
                "--dump=all",
                "--target",
                "--watch=1",
                "--warn=syntax:off",
                "--warn=x:off",
                "--warn=obsolete:loud",
                "$ZCHAR_TABLE=é")) {
            assertEquals(List.of(Problem.BAD_OPTION), problems(bad), bad);
        }
        assertEquals(List.of(Problem.BAD_OPTION), problems("$#X=1", "$#x=2"));
        assertEquals(List.of(Problem.BAD_OPTION), problems("a", "b", "c"));
    }

    @Test
    void anOptionFileIsReadInItsPlaceAndMayAskForCompiles() {
        Invocation invocation = withFile("-v3 -D ! a comment\r\ncompile one\r\n-v8;\ncompile two \"my two\"", "-v4");
        assertEquals(4, invocation.options().version());
        assertTrue(invocation.options().on(Switch.DEBUG));
        assertEquals(
                List.of("one.z3", "my two"),
                invocation.compiles().stream()
                        .map(options -> options.storyPath(".z" + options.version()))
                        .toList());
    }

    @Test
    void anOptionFileCannotNamePluginsOrItself() {
        for (String line : List.of("--plugin-path=jars", "--pipeline p.xml", "--target=x", "--config other")) {
            Invocation invocation = withFile(line);
            assertEquals(Problem.BAD_OPTION, invocation.diagnostics().get(0).problem());
            assertEquals(List.of(), invocation.options().pluginPaths());
        }
        assertEquals(
                Problem.INCLUDE_DEPTH, withFile("(setup)").diagnostics().get(0).problem());
    }

    @Test
    void theSwitchesDirectiveYieldsToTheIgnoreSwitch() {
        assertEquals(8, Options.of().withSwitches("dv8").version());
        assertEquals(5, Options.of("-i").withSwitches("dv8").version());
    }

    private static Invocation withFile(String text, String... after) {
        List<String> arguments = new ArrayList<>(List.of("+icl_path=conf", "(setup)"));
        arguments.addAll(List.of(after));
        return Invocation.parse(arguments, FileAccess.inMemory(Map.of("conf/setup.icl", text.getBytes(UTF_8))));
    }

    private static List<Problem> problems(String... arguments) {
        return Invocation.parse(List.of(arguments), FileAccess.inMemory(Map.of())).diagnostics().stream()
                .map(Diagnostic::problem)
                .toList();
    }
}
