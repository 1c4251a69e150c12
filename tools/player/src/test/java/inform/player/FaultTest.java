package inform.player;

import static inform.player.Player.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Checkout;
import inform.testkit.Machine;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Stories that go wrong, and files that are not stories. */
class FaultTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"Z3", "Z7", "GLULX"})
    void aCrashShowsTheStackWithSourceLines(Machine machine) throws IOException {
        Path story = Player.compileText("""
                [ Share n;
                    return 12 / n; ];
                Origsource "story.ni" 40;
                [ Test; print "so far";
                    Share(0); ];""", machine, folder, "-~S");
        Outcome outcome = Player.run(List.of(), story);
        assertEquals(1, outcome.status());
        assertEquals("so far\n", outcome.out());
        assertContains(
                "division by zero\n    at Share (game.inf:2)\n    at Test (game.inf:5, from story.ni:40)\n",
                outcome.err());
    }

    @ParameterizedTest
    @CsvSource({
        "Z5, for (::) ;, ran 1000000 steps",
        "GLULX, for (::) ;, ran 1000000 steps",
        "Z5, Test();, is full",
        "GLULX, Test();, is full",
        "GLULX, x = 8; x-->0 = 1;, which is in ROM",
        "Z5, x = 0-->7; x->0 = 1;, not in dynamic memory",
        "GLULX, x = 3; x();, is not a function",
    })
    void aFaultEndsThePlay(Machine machine, String code, String message) throws IOException {
        Path story = Player.compileText("[ Test x; " + code + " ];", machine, folder, "-~S");
        Outcome outcome = Player.run(List.of(), "--max-steps", 1_000_000, story);
        assertEquals(1, outcome.status());
        assertContains(message, outcome.err());
        assertTrue(outcome.err().lines().count() < 30, outcome.err());
    }

    @ParameterizedTest
    @CsvSource({
        "Z5, @get_parent x -> x;, there is no object 0",
        "Z5, x = 48; @set_attr 1 x;, there is no attribute 48",
        "Z5, @get_prop_len x -> x;, only on modern interpreters",
        "Z5, @print_unicode 65;, not in Infocom's interpreters",
        "Z5, @log_shift 1 16 -> x;, more than 15 places",
        "Z5, @storeb 0 3 1;, part of the header",
        "Z5, if (x < 300) Test(x + 1);, 1024 words",
        "GLULX, @copyb x x;, deprecated",
        "GLULX, @copy 0 sp; @glk $47 1 x; print 1;, no current stream",
    })
    void strictReportsWhatIsOtherwiseForgiven(Machine machine, String code, String message) throws IOException {
        Path story = Player.compileText("[ Test x; " + code + " ];", machine, folder, "-~S");
        assertEquals("", Player.run(List.of(), story).succeeded().err());
        Outcome outcome = Player.run(List.of(), "--strict", story);
        assertEquals(1, outcome.status());
        assertContains(message, outcome.err());
        assertContains("at Test (game.inf:1)", outcome.err());
    }

    @ParameterizedTest
    @CsvSource({"Z5, ZCOD", "GLULX, GLUL"})
    void damagedStoriesNeverBreakThePlayer(Machine machine, String chunk) throws IOException {
        Path story = Player.compile(Toolchain.I6, Checkout.example("lighthouse.inf"), machine, folder);
        List<String> commands = Files.readAllLines(Checkout.example("lighthouse-walkthrough.txt"));
        byte[] bare = Files.readAllBytes(story);
        byte[] blorb = Blorbs.of(Map.of("Exec", Map.entry(chunk, bare)));
        assertContains(
                "You have won",
                Player.run(commands, Files.write(story, blorb)).succeeded().out());
        Files.delete(folder.resolve("gameinfo.dbg"));

        Random random = new Random(1);
        Set<Integer> statuses = new HashSet<>();
        for (int i = 0; i < Integer.getInteger("fuzz.count", 150); i++) {
            byte[] damaged = (random.nextBoolean() ? bare : blorb).clone();
            int reach = random.nextBoolean() ? 100 : damaged.length;
            for (int changes = 1 + random.nextInt(reach > 100 ? 30 : 3); changes > 0; changes--) {
                damaged[random.nextInt(reach)] = (byte) random.nextInt();
            }
            Files.write(story, Arrays.copyOf(damaged, i % 8 == 0 ? random.nextInt(reach) : damaged.length));
            Outcome outcome = Player.run(commands, "--max-steps=200000", "--strict=" + (i % 2 == 0), story);
            assertFalse(outcome.err().contains("internal error"), i + ": " + outcome.err());
            statuses.add(outcome.status());
        }
        assertEquals(Set.of(0, 1, 2), statuses);
    }

    @Test
    void saysWhatIsWrongWithTheCommandLine() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes"), "Not a story.");
        assertRefused("notes: this is not a Z-code or Glulx story", notes);
        assertRefused("there is no such file", folder.resolve("absent"));
        assertRefused("name one story");
        assertRefused("--bogus", "--bogus", notes);
        assertRefused("will not be overwritten", "--profile", notes, notes);
        assertEquals("Not a story.", Files.readString(notes));
    }

    private static void assertRefused(String message, Object... arguments) {
        Outcome outcome = Player.run(List.of(), arguments);
        assertEquals(2, outcome.status());
        assertContains(message, outcome.err());
    }
}
