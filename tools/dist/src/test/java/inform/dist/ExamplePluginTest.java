package inform.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Command;
import inform.testkit.Interpreter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows docs/plugins.md: the archive's example is built by Maven outside the checkout, and used by the archive. */
class ExamplePluginTest {
    private static Path home;
    private static Path project;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        home = Files.createDirectory(folder.resolve("i6"));
        project = folder.resolve("my plugin");
        Command.of("tar", "-xzf", System.getProperty("archive"), "--strip-components=1", "-C", home)
                .run()
                .succeeded();
        Files.move(home.resolve("docs/examples/plugin"), project);
        String modules = i6("--print-module-path").strip();
        Command.of("mvn", "-q", "-B", "package", "-Di6.modules=" + modules)
                .in(project)
                .timeout(Duration.ofMinutes(5))
                .run()
                .succeeded();
    }

    private static String i6(String... arguments) {
        return Command.of(home.resolve("bin/i6"))
                .with(List.of(arguments))
                .env("I6_NO_CACHE", 1)
                .in(project)
                .run()
                .succeeded()
                .out();
    }

    @Test
    void theBackEndWritesTheWorldThatTheManualShows() throws IOException {
        i6("--plugin-path=target", "--target=world", "shed.inf");
        String json = Files.readString(project.resolve("shed.json"));
        assertTrue(json.contains("\"id\": \"trowel\", \"name\": \"trowel\", \"parent\": \"shed\""), json);
        assertTrue(Files.readString(home.resolve("docs/plugins.md")).contains(json), json);
        i6("--plugin-path=target", "--target=world", "--plugin-option=world.classes=true", "shed.inf");
        assertTrue(Files.readString(project.resolve("shed.json")).contains("\"id\": \"Room\""));
    }

    @ParameterizedTest
    @CsvSource({
        "-v5, true, z5",
        "--pipeline=pipeline.xml, false, z5",
        "-G --plugin-option=strip-calls.routines=log, false, ulx"
    })
    void thePassRemovesCallsWhenAsked(String flags, boolean logs, String extension) {
        i6(("--plugin-path=target " + flags + " shed.inf").split(" "));
        String played = Interpreter.play(project.resolve("shed." + extension));
        assertTrue(played.contains("Seed trays"), played);
        assertEquals(logs, played.contains("[log 3]"), played);
    }

    @Test
    void aJarInThePluginsFolderIsAlwaysLoaded() throws IOException {
        Path jar = Files.copy(project.resolve("target/author-tools-1.0.jar"), home.resolve("plugins/tools.jar"));
        try {
            String list = i6("--list-plugins");
            assertTrue(list.contains("plugin author-tools 1.0 (" + jar.toRealPath() + ")"), list);
        } finally {
            Files.delete(jar);
        }
    }
}
