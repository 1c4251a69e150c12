package inform.compiler;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Interpreter;
import inform.testkit.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Outputs appear whole or not at all, and never at a source's expense. */
class OutputTest {
    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        folder = new Folder(root);
    }

    @Test
    void aFailedCompileLeavesEarlierOutputsAlone() throws IOException {
        String[] arguments = {"-r", "+transcript_name=@text", "@game", "@story"};
        folder.write("game.inf", Folder.HELLO);
        folder.run(arguments).succeeded();
        byte[] story = folder.read("story");
        byte[] text = folder.read("text");
        folder.write("game.inf", "[ Main; print \"Bye\", missing; ];");
        assertEquals(1, folder.run(arguments).status());
        assertArrayEquals(story, folder.read("story"));
        assertArrayEquals(text, folder.read("text"));
        assertEquals(List.of("game.inf", "story", "text"), folder.names());
    }

    @Test
    void oneUnwritableOutputStopsThemAll() throws IOException {
        folder.write("game.inf", Folder.HELLO);
        assertRefused("its folder does not exist", "-r", "+transcript_name=@none/text", "@game", "@story");
        assertRefused("its folder does not exist", "-r", "+transcript_name=@text", "@game", "@none/story");
        assertRefused("two outputs have that name", "-r", "+transcript_name=@story", "@game", "@story");
        assertRefused("it is a folder", "@game", "@");
        assertEquals(List.of("game.inf"), folder.names());
    }

    @Test
    void noSourceIsEverReplaced() throws IOException {
        folder.write("game.txt", "Include \">part.txt\";");
        Path part = folder.write("part.txt", Folder.HELLO);
        Path other = folder.write("other.inf", Folder.HELLO);
        Files.createSymbolicLink(folder.root().resolve("link"), part);
        for (String story : List.of("@game.txt", "@./part.txt", "@link", "@other.inf")) {
            assertRefused("that would replace a source file", "@game.txt", story);
        }
        assertEquals(Folder.HELLO, Files.readString(part));
        assertEquals(Folder.HELLO, Files.readString(other));
    }

    @Test
    void aLinkedStoryIsWrittenThroughItsLink() throws IOException {
        folder.write("game.inf", Folder.HELLO);
        Path real = folder.write("real.z5", "old");
        Path link = Files.createSymbolicLink(folder.root().resolve("link.z5"), real);
        folder.run("@game", "@link.z5").succeeded();
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("Hello", Interpreter.play(real));
    }

    private void assertRefused(String reason, String... arguments) {
        Outcome outcome = folder.run(arguments);
        assertEquals(1, outcome.status(), outcome.output());
        assertTrue(outcome.out().contains(reason), outcome.output());
    }
}
