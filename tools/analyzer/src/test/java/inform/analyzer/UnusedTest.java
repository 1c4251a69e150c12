package inform.analyzer;

import static inform.analyzer.Build.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import inform.testkit.Machine;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UnusedTest {
    static final Set<String> DEAD_ROUTINES = Set.of("DeadAlone", "DeadPing", "DeadPong", "DeadShelved", "DeadInZoo");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Machine.class)
    void findsExactlyTheDeadRoutinesInTheStory(Machine machine) {
        assertEquals(
                DEAD_ROUTINES,
                Build.of(Toolchain.REFERENCE, "zoo.inf", machine, folder).unused());
    }

    @Test
    void followsTheRoutineTableOfGrammarVersionOne() throws IOException {
        Files.copy(Build.resource("shelf.h"), folder.resolve("shelf.h"));
        Path source = Files.writeString(
                folder.resolve("old.inf"),
                Files.readString(Build.resource("zoo.inf")).replace("Grammar__Version 2", "Grammar__Version 1"));
        assertEquals(
                DEAD_ROUTINES,
                Build.of(Toolchain.REFERENCE, source, Machine.Z5, folder).unused());
    }

    @ParameterizedTest
    @EnumSource(names = {"Z5", "GLULX"})
    void keepsWhatUndecodableCodeMayUse(Machine machine) {
        assertEquals(
                Set.of("DeadAlone"),
                Build.of(Toolchain.REFERENCE, "unusual.inf", machine, folder).unused());
    }

    @ParameterizedTest
    @EnumSource(Toolchain.class)
    void infixKeepsEveryRoutineAlive(Toolchain compiler) throws IOException {
        Path source = Files.writeString(folder.resolve("infix.inf"), "[ Main; Symb__Tab(); ]; [ ByName; ];");
        assertEquals(
                Set.of(), Build.of(compiler, source, Machine.Z5, folder, "-X").unused("--kind=routine"));
    }

    @Test
    void readsAStoryWhoseVersionIsSetByDirective() throws IOException {
        Path source = Files.writeString(folder.resolve("late.inf"), "Version 3; [ Main; ]; [ Spare; ];");
        assertEquals(
                Set.of("Spare"),
                Build.of(Toolchain.REFERENCE, source, Machine.Z5, folder).unused());
    }

    @ParameterizedTest
    @EnumSource(Toolchain.class)
    void readsAStoryWhoseMemoryIsLongerThanItsFile(Toolchain compiler) throws IOException {
        Build zoo = Build.of(compiler, "zoo.inf", Machine.GLULX, folder, "$MEMORY_MAP_EXTENSION=512");
        assertTrue(zoo.unused("--kind=routine").containsAll(DEAD_ROUTINES));
        assertEquals(Files.size(zoo.story()), zoo.json("size").get("bytes").asLong());
    }

    @Test
    void listsStrippedRoutines() {
        Build build = Build.of(Toolchain.REFERENCE, "zoo.inf", Machine.Z5, folder, "$OMIT_UNUSED_ROUTINES=1");
        assertEquals(DEAD_ROUTINES, build.unused());
        assertContains("already stripped", build.text("unused"));
    }

    @Test
    void givesFileLineAndBytes() {
        JsonNode entry = Build.named(zoo().json("unused").get("unused"), "DeadShelved");
        assertEquals("routine", entry.get("kind").asText());
        assertEquals("shelf.h", entry.get("file").asText());
        assertEquals(3, entry.get("line").asInt());
        assertEquals(4, entry.get("bytes").asInt());
    }

    @Test
    void filtersByOriginAndFile() {
        Build zoo = zoo();
        assertEquals(Set.of("DeadAlone", "DeadPing", "DeadPong"), zoo.unused("--file=game"));
        assertEquals(Set.of("DeadShelved", "DeadInZoo"), zoo.unused("--file=library"));
        assertEquals(Set.of("DeadShelved", "DeadInZoo"), zoo.unused("--file=SHELF"));
        assertTrue(zoo.unused("--file=veneer").contains("Symb__Tab"));
    }

    @Test
    void aFilterThatMatchesNothingIsAnError() {
        Build zoo = zoo();
        Map.of(
                        "--file=gaem", "--file gaem matches no file; did you mean game?",
                        "--exclude=shlef", "--exclude shlef matches no file; did you mean shelf?",
                        "--keep=DeadPnig", "--keep DeadPnig matches nothing; did you mean DeadPing",
                        "--kind=global", "--kind global matches nothing")
                .forEach((option, message) -> {
                    Outcome outcome = zoo.run("unused", option, "--fail-on-unused");
                    assertEquals(2, outcome.status());
                    assertContains(message, outcome.err());
                });
    }

    @Test
    void keptNamesAreRoots() {
        assertEquals(Set.of("DeadAlone"), zoo().unused("--keep=deadping,Dead*Zoo", "--keep=DeadShelve?"));
    }

    @Test
    void failsOnUnusedOnlyWhenSomethingIsListed() {
        Build zoo = zoo();
        assertEquals(1, zoo.run("unused", "--fail-on-unused").status());
        assertEquals(0, zoo.run("unused", "--fail-on-unused", "--keep=Dead*").status());
    }

    @Test
    void countsUseAcrossGames(@TempDir Path other) {
        Build visitor = Build.of(Toolchain.REFERENCE, "visitor.inf", Machine.GLULX, other);
        JsonNode answer = zoo().json("unused", "--file=library", visitor.debugFile());
        assertEquals(List.of("DeadShelved"), answer.get("unused").findValuesAsText("name"));
        assertEquals(
                1, Build.named(answer.get("used"), "DeadInZoo").get("usedBy").asInt());
        assertEquals(
                2, Build.named(answer.get("used"), "LiveShelved").get("usedBy").asInt());
    }

    private Build zoo() {
        return Build.of(Toolchain.REFERENCE, "zoo.inf", Machine.Z5, folder);
    }
}
