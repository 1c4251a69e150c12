package inform.player;

import static inform.player.Player.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Interpreter;
import inform.testkit.Machine;
import inform.testkit.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Saved games pass between interpreters, and a story's files stay in its folder. */
class FilesTest {
    private static final String AFTER_TWO_TURNS = "saved with 313";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"Z3", "Z4", "Z5", "Z8"})
    void sharesSavedGamesWithFrotz(Machine machine) {
        Path story = Player.compile("saving.inf", machine, folder);
        Player.run(List.of("z", "z", "s", "ours.qzl"), "--files", folder, story).succeeded();
        assertContains(AFTER_TWO_TURNS, Interpreter.play(story, "r", "ours.qzl"));
        Interpreter.play(story, "z", "z", "s", "theirs.qzl");
        assertContains(
                AFTER_TWO_TURNS,
                Player.run(List.of("r", "theirs.qzl"), "--files", folder, story).out());
    }

    @Test
    void sharesSavedGamesWithGlulxe() {
        Path story = Player.compile("saving.inf", Machine.GLULX, folder);
        List<String> saving = List.of("z", "z", "s");
        assertContains(
                AFTER_TWO_TURNS,
                Interpreter.play(story, restoring(Player.run(saving, story).out())));
        assertContains(
                AFTER_TWO_TURNS,
                Player.run(restoring(Interpreter.play(story, saving)), story).out());
    }

    private static List<String> restoring(String transcript) {
        List<String> commands = new ArrayList<>(List.of("r"));
        transcript.lines().filter(line -> line.startsWith("=")).forEach(commands::add);
        commands.add("");
        return commands;
    }

    @Test
    void aSavedGameThatIsCutShortIsRefused() throws IOException {
        Path story = Player.compile("saving.inf", Machine.Z5, folder);
        Player.run(List.of("s", "whole"), "--files", folder, story).succeeded();
        byte[] whole = Files.readAllBytes(folder.resolve("whole"));
        for (int length = 0; length < whole.length - 1; length += 7) {
            Files.write(folder.resolve("part"), Arrays.copyOf(whole, length));
            assertContains(
                    "not restored",
                    Player.run(List.of("r", "part"), "--files", folder, story)
                            .succeeded()
                            .out());
        }
    }

    @Test
    void withNoFolderFilesLastForThePlay() {
        Path story = Player.compile("saving.inf", Machine.Z5, folder);
        Outcome outcome = Player.run(List.of("z", "z", "s", "kept", "z", "r", "kept"), story);
        assertEquals(2, outcome.out().lines().filter(AFTER_TWO_TURNS::equals).count(), outcome.out());
        assertContains("--files", outcome.err());
        assertFalse(Files.exists(folder.resolve("kept")) || Files.exists(Path.of("kept")));
    }

    @Test
    void nothingIsWrittenOutsideTheFolder() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Path outside = Files.writeString(folder.resolve("outside"), "mine");
        Files.createSymbolicLink(inner.resolve("link"), outside);
        Path story = Player.compile("saving.inf", Machine.Z5, folder);
        Player.run(List.of("s", "../outside", "s", outside.toString(), "s", "link"), "--files", inner, story);
        assertEquals("mine", Files.readString(outside));

        story = Player.compileText("""
                Array path -> $E0 '/' 'a' '/' 'b' '.' 'c' 0;
                [ Test; glk($81, glk($42, glk($61, 0, path, 0), 1, 0), 'x'); ];""", Machine.GLULX, folder);
        Player.run(List.of(), "--files", inner, story).succeeded();
        assertEquals("x", Files.readString(inner.resolve("ab.glkdata")));
    }

    @Test
    void keepsATranscriptAndReplaysCommands() throws IOException {
        Path story = Player.compileText("""
                Array line -> 20 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0;
                [ Hear; line->1 = 0; read line 0; print line->1, " letters^"; ];
                [ Test;
                    @output_stream 2; @output_stream 4; Hear(); @output_stream -2; @output_stream -4;
                    Hear(); @input_stream 1; Hear();
                ];""", Machine.Z5, folder);
        Outcome outcome = Player.run(List.of("log", "keys", "one", "three", "keys"), "--files", folder, story);
        assertEquals("one\n3 letters\n", Files.readString(folder.resolve("log")));
        assertTrue(outcome.out().endsWith("keys\none\n3 letters\n"), outcome.out());
    }
}
