package inform.dist;

import static inform.dist.Stories.LIGHTHOUSE;
import static inform.dist.Stories.assertCanBeWon;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Command;
import inform.testkit.Outcome;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the archive as an author would: unpacked outside the checkout, read-only, under an awkward name. */
class InstallationTest {
    private static Path home;
    private static Path cache;
    private static List<Path> unpacked;

    @TempDir
    private Path work;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        home = Files.createDirectory(folder.resolve("Bob's programs"));
        cache = folder.resolve("my cache");
        Command.of("tar", "-xzf", System.getProperty("archive"), "--strip-components=1", "-C", home)
                .run()
                .succeeded();
        Command.of("chmod", "-R", "a-w", home).run().succeeded();
        unpacked = filesIn(home);
        theFirstRunLeavesItsCacheToTheBackground();
    }

    private static void theFirstRunLeavesItsCacheToTheBackground() {
        Command.of(home.resolve("bin/i6"), "--version")
                .env("XDG_CACHE_HOME", cache)
                .run()
                .succeeded();
        assertFalse(cacheIsMade());
        Resident.await(() -> Files.isSymbolicLink(cache.resolve("i6/lock")));
        Command.of(home.resolve("bin/i6"), "--prepare-cache")
                .env("XDG_CACHE_HOME", cache)
                .timeout(Duration.ofMinutes(3))
                .run()
                .succeeded();
        assertTrue(cacheIsMade());
    }

    private static boolean cacheIsMade() {
        return Stream.of(cache.resolve("i6").toFile().listFiles()).anyMatch(slot -> new File(slot, "id").exists());
    }

    @AfterAll
    static void nothingWasWrittenInTheInstallation() throws IOException {
        Command.of("chmod", "-R", "u+w", home).run().succeeded();
        assertEquals(unpacked, filesIn(home));
    }

    @Test
    void compilesPlaysAndAnalysesTheExample() throws IOException {
        Outcome compile = tool(
                        "i6", "-k", home.resolve("docs/examples/lighthouse.inf").toString(), "game.z5")
                .run();
        assertEquals("", compile.succeeded().err());
        assertCanBeWon(work.resolve("game.z5"));
        String played = tool("i6-run", "--profile", "play.prof", "game.z5")
                .input("take jar\n")
                .run()
                .succeeded()
                .out();
        assertTrue(played.contains("take jar\n"), played);
        assertTrue(Files.readString(work.resolve("play.prof")).contains("ActionNeedingNoun"));
        String chain = tool("i6-analyze", "why", "Feed", "gameinfo.dbg")
                .run()
                .succeeded()
                .out();
        assertTrue(chain.contains("ActionNeedingNoun"), chain);
        tool("i6-analyze", "report", "-o", "report.html", "gameinfo.dbg").run().succeeded();
        assertTrue(Files.readString(work.resolve("report.html")).contains("Weather"));
    }

    @Test
    void startsFromACacheInTheUsersFolder() throws IOException {
        tool("i6", "-G", LIGHTHOUSE.toString(), "game.ulx")
                .env("I6_JAVA_OPTS", "-Xlog:class+load:file=classes.log")
                .run()
                .succeeded();
        assertCanBeWon(work.resolve("game.ulx"));
        String loaded = Files.readString(work.resolve("classes.log"));
        assertTrue(loaded.contains("inform.compiler.Main source: shared objects file"), "Main was not cached");
        assertFalse(loaded.contains(" picocli.") || loaded.contains(" com.fasterxml."), "a slow library was loaded");
        assertFalse(
                loaded.contains(" inform.inspect.") || loaded.contains(" inform.driver.xml."), "idle code was loaded");
        assertFalse(loaded.contains("LambdaMetafactory"), "a lambda was made");
        assertTrue(Files.isDirectory(cache.resolve("i6")));
    }

    @Test
    void worksInSilenceWithNowhereToKeepACache() throws IOException {
        Path notAFolder = Files.createFile(work.resolve("file"));
        Outcome compile = tool("i6", LIGHTHOUSE.toString(), "game.z5")
                .env("XDG_CACHE_HOME", notAFolder)
                .run();
        assertEquals("", compile.succeeded().err());
        assertCanBeWon(work.resolve("game.z5"));
    }

    @Test
    void readsAccentedNamesInTheCLocale() throws IOException {
        // The shell spells the name, so that this JVM's own locale does not matter.
        String script =
                "name=$(printf 'caf\\303\\251 1'); cp \"$2\" \"$name.inf\" && \"$1\" \"$name\" && mv \"$name.z5\" game.z5";
        inWorkFolder(Command.of("sh", "-c", script, "sh", home.resolve("bin/i6"), LIGHTHOUSE))
                .env("LC_ALL", "C")
                .run()
                .succeeded();
        assertCanBeWon(work.resolve("game.z5"));
    }

    @Test
    void reportsAnErrorWithStatusOne() throws IOException {
        Files.writeString(work.resolve("bad.inf"), "[ Main; print missing; ];\n");
        Outcome compile = tool("i6", "bad.inf").run();
        assertEquals(1, compile.status());
        assertTrue(compile.output().contains("missing"), compile.output());
    }

    @Test
    void listsItsPluginsFromTheCachedRuntime() {
        String plugins = tool("i6", "--list-plugins").run().succeeded().out();
        assertTrue(plugins.contains("zcode") && plugins.contains("glulx"), plugins);
    }

    @Test
    void theCachedStartUpCanReadPipelinesAndExplain() throws IOException {
        Files.writeString(work.resolve("one.xml"), "<pipeline format='1'><pass name='invert-loops'/></pipeline>");
        tool("i6", "--pipeline=one.xml", "--explain=Main", LIGHTHOUSE.toString(), "game.z5")
                .run()
                .succeeded();
        assertTrue(Files.readString(work.resolve("explain.html")).contains("invert-loops"));
    }

    @Test
    void printsItsModulePath() {
        Path modules = Path.of(
                tool("i6", "--print-module-path").run().succeeded().out().strip());
        assertTrue(ModuleFinder.of(modules).find("inform.compiler").isPresent(), modules.toString());
    }

    @Test
    void holdsWindowsLaunchersManPagesAndCompletion() throws IOException {
        for (String tool : List.of("i6", "i6-analyze", "i6-run")) {
            assertTrue(Files.readString(home.resolve("bin/" + tool + ".cmd")).startsWith("@echo off\r\n"));
            assertTrue(Files.exists(home.resolve("share/man/man1/" + tool + ".1")));
            assertTrue(Files.exists(home.resolve("share/bash-completion/completions/" + tool)));
        }
        assertTrue(Files.isDirectory(home.resolve("plugins")));
    }

    private Command tool(String name, String... arguments) {
        return inWorkFolder(Command.of(home.resolve("bin").resolve(name)).with(List.of(arguments)));
    }

    private Command inWorkFolder(Command command) {
        return command.in(work).env("XDG_CACHE_HOME", cache).timeout(Duration.ofMinutes(3));
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        }
    }
}
