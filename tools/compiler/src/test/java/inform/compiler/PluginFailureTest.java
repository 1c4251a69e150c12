package inform.compiler;

import static inform.compiler.Texts.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import inform.testkit.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is wrong with a plugin, the message names it. */
class PluginFailureTest {
    private static final String REMARK = "<pass name='remark'/>";

    private static Path remarkJar;
    private Folder folder;
    private Path jar;

    @BeforeAll
    static void buildPlugin(@TempDir Path built) throws IOException {
        remarkJar = built.resolve("remark.jar");
        PluginJars.build(remarkJar, PluginJars.descriptor(REMARK), "Pass Remark");
    }

    @BeforeEach
    void writeGame(@TempDir Path root) throws IOException {
        folder = new Folder(root);
        folder.write("game.inf", Folder.HELLO);
        jar = root.resolve("plugins/mine.jar");
    }

    private Outcome compile() {
        return folder.run("--plugin-path=@plugins", "@game.inf", "@story.z5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <pass name='remark' afte='x'/>                        | may not have "afte"
            <pass name='Re mark'/>                                | "Re mark" is not a name
            <pass name='remark' replaces='yes'/>                  | must be true or false
            <pass name='remark'/><pass name='remark'/>            | pass "remark" is declared twice
            <pass name='remark'><option name='a' type='real'/></pass>                | text, integer or boolean
            <pass name='remark'><option name='a' type='integer' default='x'/></pass> | must be a whole number
            <pass name='remark'                                   | not well-formed XML
            <pass name='other'/>                                  | provides pass "remark", which its descriptor does not
            <pass name='remark'/><filter name='other'/>           | declares filter "other" but does not provide it
            """)
    void aBadDescriptor(String services, String reason) throws IOException {
        PluginJars.copy(remarkJar, jar, PluginJars.descriptor(services));
        assertRefused(compile(), "Plugin ", "plugins/mine.jar", reason, "[bad-plugin]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"interface", "format"})
    void aLaterVersion(String what) throws IOException {
        PluginJars.copy(remarkJar, jar, PluginJars.descriptor("<future/>").replace(what + "='1'", what + "='99'"));
        assertRefused(compile(), "Plugin plugins/mine.jar: it needs " + what + " version 99");
    }

    @Test
    void anOrderThatCannotBeMet() throws IOException {
        String pass = "<pass name='remark' before='fold-constants' after='simplify-branches'/>";
        PluginJars.copy(remarkJar, jar, PluginJars.descriptor(pass));
        assertRefused(compile(), "No order satisfies", "pass \"remark\" of plugin samples 1.2 (plugins/mine.jar)");
    }

    @Test
    void aClashOfTwoPlugins() throws IOException {
        PluginJars.copy(remarkJar, jar, PluginJars.descriptor(REMARK));
        Outcome outcome = folder.run("--plugin-path=" + remarkJar, "--plugin-path=@plugins", "--list-plugins");
        assertRefused(outcome, "mine.jar): its pass \"remark\" clashes with that of plugin", "remark.jar");
        Files.copy(jar, jar.resolveSibling("older.jar"));
        assertRefused(compile(), "older.jar", "is also that of plugin", "mine.jar");
    }

    @Test
    void aClashWithABuiltInService() throws IOException {
        PluginJars.build(jar, PluginJars.descriptor("<backend name='zcode'/>"), "Backend Zcode");
        assertRefused(compile(), "mine.jar): its backend \"zcode\" clashes with the built-in one");
    }

    @Test
    void aJarThatIsNoPlugin() throws IOException {
        assertRefused(compile(), "The plugin folder plugins does not exist");
        folder.write("plugins/mine.jar", "not a zip file");
        assertRefused(compile(), "Plugin plugins/mine.jar: it cannot be read as a jar");
        PluginJars.build(jar, "", "Pass Remark");
        assertRefused(compile(), "Plugin plugins/mine.jar: it has no META-INF/i6-plugin.xml");
    }

    @Test
    void aConstructorThatThrows() throws IOException {
        PluginJars.build(jar, PluginJars.descriptor("<pass name='unready'/>"), "Pass Unready");
        assertRefused(compile(), "Plugin samples 1.2 (plugins/mine.jar) failed in", "Unready", "no licence");
    }

    @Test
    void aPassThatThrowsAmongWorkerThreadsLeavesTheEarlierStory() throws IOException {
        PluginJars.build(jar, PluginJars.descriptor("<pass name='crash' before='fold-constants'/>"), "Pass Crash");
        compile().succeeded();
        byte[] earlier = folder.read("story.z5");
        String many =
                IntStream.range(0, 1000).mapToObj(each -> "[ R" + each + "; ];").collect(Collectors.joining());
        folder.write("game.inf", "System_file;" + Folder.HELLO + many + "[ Last; ];");
        assertRefused(compile(), "Plugin samples 1.2 (plugins/mine.jar) failed in", "Crash, line", "[plugin-failed]");
        assertArrayEquals(earlier, folder.read("story.z5"));
    }
}
