package inform.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Command;
import inform.testkit.Interpreter;
import inform.testkit.LanguageSuite;
import inform.testkit.Machine;
import inform.testkit.Trial;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the archive holds for its readers and for plugin authors is true of the archive. */
class ArchiveTest {
    private static Path home;

    @TempDir
    private Path work;

    @BeforeAll
    static void unpack(@TempDir Path folder) {
        home = folder;
        Command.of("tar", "-xzf", System.getProperty("archive"), "--strip-components=1", "-C", home)
                .run()
                .succeeded();
    }

    @Test
    void theReadmesCommandsAndLinksWork() throws IOException {
        String readme = Files.readString(home.resolve("README.md"));
        readme.lines()
                .filter(line -> line.startsWith("    "))
                .forEach(line -> Command.of("sh", "-c", line)
                        .in(home)
                        .env("I6_NO_CACHE", 1)
                        .run()
                        .succeeded());
        Stories.assertCanBeWon(home.resolve("lighthouse.z5"));
        Pattern.compile("]\\((.*?)\\)")
                .matcher(readme)
                .results()
                .forEach(link -> assertTrue(Files.exists(home.resolve(link.group(1))), link.group(1)));
        assertTrue(Files.exists(home.resolve("docs/api/inform.image/inform/image/ImageTarget.html")));
    }

    @Test
    void everyBundledJarHasItsLicenceNamed() throws IOException {
        String notices = Files.readString(home.resolve("licenses/README.md"));
        try (Stream<Path> files = Files.walk(home.resolve("lib"))) {
            files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".jar") && !name.startsWith("i6-"))
                    .forEach(name -> assertTrue(notices.contains("`" + name.replaceAll("-\\d.*", "") + "`"), name));
        }
    }

    @Test
    void theLibrarysExampleRunsAsPrinted() throws IOException {
        Path source = Files.writeString(work.resolve("Example.java"), javaIn("docs/library.md"));
        Command.of(jdkTool("java"), "-p", home.resolve("lib/compiler"), "--add-modules", "inform.driver", source)
                .in(work)
                .run()
                .succeeded();
        assertEquals("Hello, world.", Interpreter.play(work.resolve("game.z5")));
    }

    @Test
    void theCoursesFirstBackEndWorksAsPrinted() throws IOException {
        Path source =
                Files.writeString(work.resolve("MemoryBackend.java"), "package mine;" + javaIn("docs/backends.md"));
        Path module = Files.writeString(
                work.resolve("module-info.java"),
                "module mine { requires inform.image; provides inform.spi.Backend with mine.MemoryBackend; }");
        Files.writeString(
                Files.createDirectories(work.resolve("classes/META-INF")).resolve("i6-plugin.xml"),
                "<plugin format='1' interface='1' name='mine' version='1'><backend name='memory'/></plugin>");
        Command.of(jdkTool("javac"), "-p", home.resolve("lib/compiler"), "-d", "classes", module, source)
                .in(work)
                .run()
                .succeeded();
        Command.of(jdkTool("jar"), "cf", "mine.jar", "-C", "classes", ".")
                .in(work)
                .run()
                .succeeded();
        Command.of(home.resolve("bin/i6"), "--plugin-path=mine.jar", "--target=memory", "-~H", Stories.LIGHTHOUSE)
                .in(work)
                .env("I6_NO_CACHE", 1)
                .run()
                .succeeded();
        assertTrue(Files.readString(work.resolve("lighthouse.mem"), StandardCharsets.ISO_8859_1)
                .contains("lighthouse"));
    }

    @Test
    void theTestKitCarriesTheLanguageTests() throws IOException {
        List<Trial> trials = LanguageSuite.unpackedIn(work).trials(Machine.GLULX, Interpreter::play);
        assertEquals(
                LanguageSuite.inCheckout()
                        .trials(Machine.GLULX, Interpreter::play)
                        .toString(),
                trials.toString());
        trials.get(0).run(work);
        assertEquals(1, home.resolve("lib/testkit").toFile().list().length);
    }

    private static String javaIn(String page) throws IOException {
        return Files.readString(home.resolve(page)).split("```java\n")[1].split("```")[0];
    }

    private static Path jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }
}
