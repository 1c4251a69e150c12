package inform.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Checkout;
import inform.testkit.Interpreter;
import inform.testkit.Machine;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Plays the games in {@code docs/examples}. */
class ExamplesTest {
    private static final Path LIGHTHOUSE = Checkout.example("lighthouse.inf");
    private static final Path BAKERY = Checkout.example("bakery.inf");
    private static final String WON = "*** You have won ***";
    private static final String WITH_GLK_NAMES = "+include_path=/usr/share/inform6/library,"
            + Checkout.root().resolve("tools/compiler/src/test/inform/include");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource(names = {"Z3", "Z5", "Z8", "GLULX"})
    void theLighthouseIsWonAsInTheReferenceBuild(Machine machine) throws IOException {
        List<String> commands = walkthrough("lighthouse");
        String ours = Interpreter.play(Toolchain.I6.compile(LIGHTHOUSE, machine, folder), commands);
        assertTrue(ours.contains(WON), ours);
        assertEquals(Interpreter.play(Toolchain.REFERENCE.compile(LIGHTHOUSE, machine, folder), commands), ours);
    }

    @Test
    void theLighthouseIsLostByWaiting() {
        Path story = Toolchain.I6.compile(LIGHTHOUSE, Machine.Z5, folder);
        String transcript = Interpreter.play(story, Collections.nCopies(70, "wait"));
        assertTrue(transcript.contains("*** You have lost ***"), transcript);
    }

    @Test
    void theBakeryFindsDebiansLibraryAndIsWon() throws IOException {
        assertBakeryIsWon(Toolchain.I6.compile(BAKERY, Machine.Z5, folder));
    }

    @Test
    void theBakeryIsWonOnGlulx() throws IOException {
        assertBakeryIsWon(Toolchain.I6.compile(BAKERY, Machine.GLULX, folder, WITH_GLK_NAMES));
    }

    private static void assertBakeryIsWon(Path story) throws IOException {
        String transcript = Interpreter.play(story, walkthrough("bakery"));
        assertTrue(transcript.contains("scored 3 out of a possible 3"), transcript);
        assertFalse(transcript.contains("Programming error"), transcript);
    }

    private static List<String> walkthrough(String game) throws IOException {
        return Files.readAllLines(Checkout.example(game + "-walkthrough.txt"));
    }
}
