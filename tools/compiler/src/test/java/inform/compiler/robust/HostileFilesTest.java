package inform.compiler.robust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What would exhaust memory, or is no program at all, gets a clear refusal from the command under a small heap. */
class HostileFilesTest {
    private static final String MAIN = "[ Main; ];\n";

    @TempDir
    Path folder;

    @Test
    void giantArrays() throws IOException {
        assertSourceRefused("would have 2000000000 entries", "Array a --> 2000000000;" + MAIN);
        assertSourceRefused("more than the compiler has memory for", "Array a --> 200000000;" + MAIN);
        assertSourceRefused("bytes of data", numbered(2000, "Array a# -> 30000000;") + MAIN);
    }

    @Test
    void millionsOfObjects() throws IOException {
        assertSourceRefused("objects in a program [compiler-limit]", numbered(2000, "Class c#(10000);") + MAIN);
    }

    @Test
    void includesWithoutEnd() throws IOException {
        Files.writeString(folder.resolve("other.h"), "Include \">game.inf\";");
        assertSourceRefused("[include-depth]", "Include \"other\";");

        for (int level = 0; level < 40; level++) {
            Files.writeString(folder.resolve(level + ".h"), ("Include \"" + (level + 1) + "\";").repeat(2));
        }
        Files.writeString(folder.resolve("40.h"), "");
        assertSourceRefused("10,000 files", "Include \"0\";");
    }

    @Test
    void filesThatAreNotPrograms() throws IOException {
        assertSourceRefused("define a routine called Main", "");
        assertSourceRefused("binary file", "Glul\0\3\1\2\0\0");
        Files.createDirectory(folder.resolve("games"));
        assertRefused("it is a folder", "games");
    }

    @Test
    void outputsThatCannotBeWritten() throws IOException {
        Files.writeString(folder.resolve("game.inf"), MAIN);
        assertRefused("[unwritable-file]", "game.inf", "game.inf/story.z5");
    }

    @Test
    void aFullDiskLeavesTheEarlierStory() throws IOException {
        Path source = Files.writeString(folder.resolve("game.inf"), "Array a --> 5000;" + MAIN);
        Path story = Files.writeString(folder.resolve("game.z5"), "earlier");
        Outcome outcome = SmallHeap.i6WithoutRoom(folder, "game.inf").run();

        assertEquals(1, outcome.status());
        assertTrue(outcome.out().contains("[unwritable-file]"), outcome::toString);
        assertEquals("earlier", Files.readString(story));
        assertEquals(List.of(source, story), files());
    }

    private void assertSourceRefused(String reason, String source) throws IOException {
        Files.writeString(folder.resolve("game.inf"), source);
        assertRefused(reason, "-G", "game.inf");
    }

    private void assertRefused(String reason, String... arguments) throws IOException {
        List<Path> before = files();
        Outcome outcome = SmallHeap.i6(folder, 2, arguments).run();
        String printed = outcome.out() + outcome.err();

        assertEquals(1, outcome.status(), printed);
        assertTrue(printed.contains(reason), printed);
        assertFalse(printed.contains("\tat "), printed);
        assertEquals(before, files());
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static String numbered(int count, String line) {
        return IntStream.range(0, count)
                .mapToObj(number -> line.replace("#", String.valueOf(number)) + "\n")
                .collect(Collectors.joining());
    }
}
