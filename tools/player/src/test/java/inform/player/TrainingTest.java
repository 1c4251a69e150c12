package inform.player;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.profile.ProfileFile;
import inform.testkit.Checkout;
import inform.testkit.Interpreter;
import inform.testkit.Machine;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What {@code i6 -O2} does with the profiles that the player records. */
class TrainingTest {
    /** Only a profile can tell which of the two branches is the busy one. */
    private static final String LOPSIDED = """
            Attribute lit; Object lamp; Array row --> 20; Array twin --> 20; Global mode;
            [ Weigh thing i sum; for (i = 0 : i < 3 : i++) if (thing hasnt lit) sum = sum + row-->i; return sum; ];
            [ Shift i; for (i = 0 : i < 20 : i++) twin-->i = i; ];
            [ Turn i;
                if (mode) Weigh(i);
                else { Shift(); Weigh(lamp); }
            ];
            [ Test i; if (row-->0) mode = 1; for (i = 0 : i < 200 : i++) Turn(i); print twin-->19; ];""";

    @TempDir
    Path folder;

    private long steps(Path story, String profile, List<String> commands) throws IOException {
        Player.run(commands, "--strict", "--profile", folder.resolve(profile), story)
                .succeeded();
        return ProfileFile.read(folder.resolve(profile)).instructions();
    }

    @ParameterizedTest
    @EnumSource(names = {"Z5", "GLULX"})
    void aProfileSavesStepsEvenAfterAnEdit(Machine machine) throws IOException {
        steps(Player.compileText(LOPSIDED, machine, folder), "old.prof", List.of());
        String edited = "\n\n[ Newer; print 1; ];\n" + LOPSIDED.replace("print twin", "Newer(); print twin");
        long guessed = steps(Player.compileText(edited, machine, folder, "-O2"), "new.prof", List.of());
        Path trained = Player.compileText(edited, machine, folder, "-O2", "--profile=" + folder.resolve("old.prof"));
        long measured = steps(trained, "new.prof", List.of());
        assertTrue(measured < 0.8 * guessed, measured + " steps, against " + guessed);
        assertEquals("119", Interpreter.play(trained));
    }

    @ParameterizedTest
    @CsvSource({"bakery, Z5", "lighthouse, GLULX", "lighthouse, Z3"})
    void neitherATrueProfileNorAFalseOneChangesThePlay(String game, Machine machine) throws IOException {
        Path source = Checkout.example(game + ".inf");
        List<String> commands = Files.readAllLines(Checkout.example(game + "-walkthrough.txt"));
        Path story = Player.compile(Toolchain.I6, source, machine, folder);
        String expected = Interpreter.play(story, commands);
        long before = steps(story, "true.prof", commands);

        Random random = new Random(1);
        String falsified = Pattern.compile("(?m)^((routine|statement)\t.*\t)\\d+(\t\\d+)$")
                .matcher(Files.readString(folder.resolve("true.prof")))
                .replaceAll(record -> "$1" + (random.nextBoolean() ? 0 : 1L << random.nextInt(62)) + "$3");
        Files.writeString(folder.resolve("false.prof"), falsified);
        for (String profile : List.of("false.prof", "true.prof")) {
            Player.compile(Toolchain.I6, source, machine, folder, "-O2", "--profile=" + folder.resolve(profile));
            assertEquals(expected, Interpreter.play(story, commands), profile);
        }
        assertTrue(steps(story, "after.prof", commands) < before);
    }

    @ParameterizedTest
    @CsvSource({
        "-O2, '', 1, There is no profile",
        "-O2, Dear Sir, 1, this is not a profile",
        "-O2, i6-profile|1/routine|0:0|Other|1|1/end, 0, names none of this program's routines",
        "-Os, i6-profile|1/end, 0, no effect without -O2",
    })
    void saysWhyAProfileCannotBeUsed(String level, String text, int status, String message) throws IOException {
        Path profile = folder.resolve("play.prof");
        if (!text.isEmpty()) {
            Files.writeString(profile, text.replace('|', '\t').replace('/', '\n'));
        }
        Outcome outcome = Toolchain.I6.run(
                Stream.of(level, "--profile=" + profile, Checkout.example("lighthouse.inf"), folder.resolve("story.z5"))
                        .map(Object::toString)
                        .toList());
        assertEquals(status, outcome.status());
        Player.assertContains(message, outcome.output());
    }
}
