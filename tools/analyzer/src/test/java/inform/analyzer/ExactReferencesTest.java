package inform.analyzer;

import static inform.analyzer.Build.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import inform.testkit.Interpreter;
import inform.testkit.Machine;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a debug file from i6 adds. */
class ExactReferencesTest {
    private static final Set<String> DEAD_DATA = Set.of(
            "DeadAttribute",
            "DeadProperty",
            "DeadConstant",
            "DeadToo",
            "DeadGlobal",
            "DeadArray",
            "DeadClass",
            "DeadObject",
            "heavy",
            "haunt",
            "found_in",
            "mist");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"Z5,-O0", "Z5,-O1", "Z5,-O2", "Z5,-Os", "GLULX,-O0", "GLULX,-O1", "GLULX,-O2", "GLULX,-Os"})
    void findsTheSameDeadCodeAndDataAtEveryLevelWithoutTheStory(Machine machine, String level) throws IOException {
        Build zoo = Build.of(Toolchain.I6, "zoo.inf", machine, folder, level);
        Files.delete(zoo.story());
        Set<String> routines = new HashSet<>(UnusedTest.DEAD_ROUTINES);
        routines.add("DeadObject.haunt");
        assertEquals(routines, zoo.unused("--kind=routine"));
        assertEquals(DEAD_DATA, zoo.unused("--kind=global,array,constant,property,attribute,object,class"));
        assertEquals(
                Set.of("Main call LiveOuter", "LiveOuter call LiveInner"), zoo.edges("--from=Main", "--to=LiveInner"));
    }

    @Test
    void whatItListsCanBeDeleted() throws IOException {
        Build before = Build.of(Toolchain.I6, "subtle.inf", Machine.Z3, folder);
        List<String> lines = new ArrayList<>(Files.readAllLines(Build.resource("subtle.inf")));
        JsonNode unused = before.json("unused", "--file=game").get("unused");
        assertEquals(lines.stream().filter(line -> line.contains(" Dead")).count(), unused.size(), unused.toString());
        unused.forEach(entry -> lines.set(entry.get("line").asInt() - 1, ""));
        String played = Interpreter.play(before.story());
        assertContains("2 pebbles", played);

        Build after = Build.of(Toolchain.I6, Files.write(folder.resolve("pruned.inf"), lines), Machine.Z3, folder);
        assertEquals(played, Interpreter.play(after.story()));
        assertEquals(Set.of(), after.unused());
    }

    @Test
    void aCallThatCanNeverRunKeepsNothingAlive() throws IOException {
        Path source = Files.writeString(
                folder.resolve("off.inf"), "Constant ON = 0; [ Main; if (ON) Extra(); ]; [ Extra; ];");
        assertContains(
                "used only by dead code in Main",
                Build.of(Toolchain.I6, source, Machine.Z5, folder).text("unused"));
    }

    @Test
    void tracesData() {
        Build zoo = Build.of(Toolchain.I6, "zoo.inf", Machine.Z5, folder);
        assertEquals(
                List.of("Main__", "Main", "LIMIT_TWICE", "LIMIT"),
                zoo.json("why", "limit").findValuesAsText("to"));
        assertContains("tree             object nameless_obj__11", zoo.text("why", "nameless*"));
    }

    @Test
    void fallsBackOnTheStoryWhenALaterVersionWroteTheReferences() throws IOException {
        Build zoo = Build.of(Toolchain.I6, "zoo.inf", Machine.Z5, folder, "-O0");
        zoo.editDebugFile("version=\"1\"", "version=\"2\"");
        assertContains("decoded from story.z5", zoo.text());
        assertEquals(UnusedTest.DEAD_ROUTINES, zoo.unused());
    }

    @ParameterizedTest
    @CsvSource({"GLULX,-O1", "GLULX,-Os", "Z5,-Os"})
    void decodesShortAndPooledAddresses(Machine machine, String level) throws IOException {
        String uses = IntStream.range(0, 12)
                .mapToObj(i -> "list-->" + i + " = Often;")
                .collect(Collectors.joining());
        Path source = Files.writeString(
                folder.resolve("short.inf"),
                "Array list --> 13; [ Main f; list-->12 = Once;" + uses + "f = list-->random(12); f(); ];"
                        + "[ Once; return 5; ]; [ Often; return 6; ];");
        Build build = Build.of(Toolchain.I6, source, machine, folder, level, "-~S");
        build.editDebugFile("version=\"1\"", "version=\"2\"");
        assertEquals(Set.of(), build.unused());
        assertEquals(Set.of("Main address? Once", "Main address? Often"), build.edges("--from=Main"));
    }

    /** These files are never regenerated either. The first release listed no blocks, so the story has to serve. */
    @Test
    void opensAnOptimisedBuildOfTheFirstRelease() {
        Build stored = new Build(Build.resource("released.xml"), Build.resource("released.story"));
        assertEquals(Set.of("spare", "ghost", "haunt", "ghost.haunt", "Wail"), stored.unused());
        JsonNode size = stored.json("size");
        assertTrue(
                Build.named(size.get("symbols"), "lamp.light").at("/parts/text").asInt() > 20, size.toString());
        assertTrue(Build.named(size.get("routines"), "Once").get("bytes").asInt() > 30, size.toString());
    }

    /** That file is never regenerated: it stands for those that users have kept. */
    @Test
    void opensAStoredFileOfVersionOne() {
        Build stored = new Build(Build.resource("version-1.xml"), Path.of("absent"));
        assertEquals(Set.of("Spare", "SPARE_SIZE"), stored.unused());
        assertEquals(Set.of("Main message Lamp::light"), stored.edges("--from=Main"));
        assertEquals(
                List.of("torch"),
                Build.texts(Build.named(stored.json("classes").get("classes"), "Lamp")
                        .get("instances")));
        assertContains("cave\n  torch", stored.text("objects").replaceAll("(?<=\\w) .*", ""));
    }
}
