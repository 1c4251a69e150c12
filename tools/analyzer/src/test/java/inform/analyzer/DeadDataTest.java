package inform.analyzer;

import static inform.analyzer.Build.assertContains;
import static inform.analyzer.Build.named;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import inform.testkit.Checkout;
import inform.testkit.Interpreter;
import inform.testkit.Machine;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data that is written but never read, and all that only such data keeps alive. */
class DeadDataTest {
    private static final Set<String> METHODS_NEVER_SENT = Set.of("LiveBox.DeadMethod", "LiveInside.LiveSent");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"Z5,-O0", "Z5,-Os", "GLULX,-O1", "GLULX,-O2"})
    void findsExactlyWhatIsDead(Machine machine, String level) throws IOException {
        Set<String> expected = new TreeSet<>(METHODS_NEVER_SENT);
        Pattern.compile("\\bDead\\w+")
                .matcher(Files.readString(Build.resource("dead-data.inf")))
                .results()
                .forEach(name -> expected.add(name.group()));
        expected.removeAll(Set.of("DeadCompared", "DeadFake"));
        expected.addAll(Set.of("##DeadCompared", "##DeadFake", "DeadClass::LiveSent"));
        assertEquals(
                expected,
                new TreeSet<>(Build.of(Toolchain.I6, "dead-data.inf", machine, folder, level)
                        .unused()));
    }

    @Test
    void givesEachItsReasonAndWhyAgrees() {
        Build game = Build.of(Toolchain.I6, "dead-data.inf", Machine.Z5, folder);
        JsonNode unused = game.json("unused").get("unused");
        Map.of(
                        "DeadCounter", "never-read",
                        "DeadLog", "never-read",
                        "DeadSet", "never-tested",
                        "DeadValue", "never-read",
                        "DeadMethod", "never-sent",
                        "LiveInside.LiveSent", "never-sent",
                        "##DeadCompared", "never-raised",
                        "DeadAssigned", "stored-unread",
                        "DeadHelper", "unreached",
                        "DeadLonely", "unreferenced")
                .forEach((name, reason) ->
                        assertEquals(reason, named(unused, name).get("reason").asText(), name));
        Set<String> listed = game.unused();
        for (JsonNode answer : game.json("why", "*").get("why")) {
            if (!answer.get("origin").asText().equals("veneer")) {
                boolean dead = listed.contains(answer.get("name").asText());
                assertEquals(!dead, answer.get("live").asBoolean(), answer.toString());
                assertEquals(dead, answer.get("chain").isEmpty(), answer.toString());
            }
        }
        assertContains("LiveSent is never sent to LiveInside", game.text("why", "LiveInside.LiveSent"));
    }

    @ParameterizedTest
    @EnumSource(names = {"Z5", "GLULX"})
    void countsTheBytesThatDeletingWouldSave(Machine machine) {
        JsonNode unused = Build.of(Toolchain.I6, "dead-data.inf", machine, folder)
                .json("unused")
                .get("unused");
        int wordSize = machine == Machine.GLULX ? 4 : 2;
        assertEquals(wordSize, named(unused, "DeadWritten").get("bytes").asInt());
        assertTrue(named(unused, "DeadLog").get("bytes").asInt() > 20 * wordSize, "the array and its name");
        assertTrue(named(unused, "DeadTalker").get("bytes").asInt() > 45, "the routine and its text");
        assertTrue(named(unused, "DeadValue").get("bytes").asInt() > 40, "the property's entry and its text");
    }

    @ParameterizedTest
    @ValueSource(strings = {"north + 1", "FIRST + step", "step + north"})
    void arithmeticOnAPropertyKeepsItsNeighbours(String sum) throws IOException {
        Path source = Files.writeString(
                folder.resolve("compass.inf"),
                "Property north; Property south; Constant FIRST = north; Object hall with south 4;"
                        + "[ Main step; step = 1; print hall.(" + sum + "); ];");
        assertEquals(
                Set.of(), Build.of(Toolchain.I6, source, Machine.Z5, folder).unused("--kind=property"));
    }

    @Test
    void aLoopOverEveryObjectKeepsThemAll() throws IOException {
        Path source = Files.writeString(
                folder.resolve("census.inf"), "Object hermit; [ Main thing; objectloop (thing) print thing; ];");
        assertEquals(
                Set.of(), Build.of(Toolchain.I6, source, Machine.Z5, folder).unused());
    }

    @Test
    void theSampleGamePlaysTheSameWithoutIt() throws IOException {
        Path source = Files.copy(Build.resource("dead-data.inf"), folder.resolve("game.inf"));
        // Deleting an attribute renumbers the rest.
        Files.writeString(source, Files.readString(source).replace("has 5", "has LiveByNumber"));
        assertPlaysTheSamePruned(source, Machine.Z5, List.of());
    }

    @Test
    void aGameOnTheStandardLibraryPlaysTheSameWithoutIt() throws IOException {
        try (Stream<Path> library = Files.list(Path.of("/usr/share/inform6/library"))) {
            for (Path file : library.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Path examples = Checkout.root().resolve("docs/examples");
        assertPlaysTheSamePruned(
                Files.copy(examples.resolve("bakery.inf"), folder.resolve("bakery.inf")),
                Machine.Z5,
                Files.readAllLines(examples.resolve("bakery-walkthrough.txt")));
    }

    private void assertPlaysTheSamePruned(Path source, Machine machine, List<String> commands) throws IOException {
        String[] flags = {"+include_path=" + folder, "$ZCODE_FILE_END_PADDING=0"};
        Build whole = Build.of(Toolchain.I6, source, machine, folder, flags);
        String played = Interpreter.play(whole.story(), commands);
        long bytes = Files.size(whole.story());
        assertFalse(played.isEmpty() || played.contains("Programming error"), played);
        Pruner.prune(whole);
        Build pruned = Build.of(Toolchain.I6, source, machine, folder, flags);
        assertEquals(played, Interpreter.play(pruned.story(), commands));
        assertTrue(Files.size(pruned.story()) < bytes);
        assertEquals(
                Set.of(),
                pruned.unused("--kind=routine,object,class").stream()
                        .filter(name -> !name.startsWith("Sink__"))
                        .collect(Collectors.toSet()));
    }
}
