package inform.player;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inform.profile.Profile;
import inform.profile.ProfileFile;
import inform.testkit.Checkout;
import inform.testkit.Machine;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfilingTest {
    private static final String PROGRAM = """
            Object lamp with description "Shiny.", initial "Unseen.";
            [ Leaf n;
                if (n % 3 == 0)
                    print "Fizz";
                if (n > 99) print "Never";
            ];
            [ Rewind result;
                #Ifdef TARGET_ZCODE; @restore_undo -> result; #Ifnot; @restoreundo result; #Endif;
            ];
            [ Test i result;
                #Ifdef TARGET_ZCODE; @save_undo -> result; result--; #Ifnot; @saveundo result; #Endif;
                for (i = 0 : i < 6 : i++) Leaf(i);
                if (result == 0) Rewind();
                print (string) lamp.description;
            ];""";

    @TempDir
    Path folder;

    private Profile record(Path story, List<String> commands) throws IOException {
        Player.run(commands, "--profile", folder.resolve("play.prof"), story).succeeded();
        return ProfileFile.read(folder.resolve("play.prof"));
    }

    private static Profile.Routine routine(Profile profile, String name) {
        return profile.routines().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"I6, Z5", "I6, GLULX", "REFERENCE, Z7", "REFERENCE, GLULX"})
    void countsThroughUndo(Toolchain compiler, Machine machine) throws IOException {
        Path source = Files.writeString(folder.resolve("game.inf"), "Include \"harness\"; " + PROGRAM);
        Profile profile = record(Player.compile(compiler, source, machine, folder, "-~S"), List.of());

        Profile.Routine leaf = routine(profile, "Leaf");
        assertEquals(12, leaf.calls());
        assertEquals(
                List.of("3:12", "4:4", "5:12", "5:0"),
                leaf.statements().stream()
                        .limit(4)
                        .map(each -> each.place().line() + ":" + each.count())
                        .toList());
        assertEquals(List.of(new Profile.Branch(8, 4)), leaf.statements().get(0).branches());
        assertEquals(
                Map.of("Fizz", 4L, "Never", 0L, "Shiny.", 1L, "Unseen.", 0L),
                profile.texts().stream().collect(Collectors.toMap(Profile.Text::text, Profile.Text::count)));

        List<Profile.Stack> leaves = profile.stacks().stream()
                .filter(stack -> stack.routine().equals("Leaf"))
                .toList();
        assertEquals(1, leaves.size());
        assertEquals("Test", profile.stacks().get(leaves.get(0).parent()).routine());
        assertEquals(leaf.instructions(), leaves.get(0).instructions());
        assertEquals(List.of(new Profile.Command(Profile.Command.START, profile.instructions())), profile.commands());
    }

    @ParameterizedTest
    @EnumSource
    void knowsRoomsAndGrammarThroughRestartAndRestore(Toolchain compiler) throws IOException {
        Path source = Files.writeString(folder.resolve("game.inf"), """
                Include "Parser"; Include "VerbLib";
                Object hall "Hall" with n_to yard, has light;
                Object -> bell "bell" with name 'bell', before [; Ring: "Ding."; ];
                Object yard "Yard" with s_to hall, has light;
                Object attic "Attic" with d_to hall;
                [ Initialise; location = hall; ];
                Include "Grammar";
                [ RingSub; "No."; ];
                Verb 'ring' * 'up'/'down' creature -> Ring
                    * noun -> Ring
                    * 'twice' held -> Ring reverse;""");
        Path story = Player.compile(compiler, source, Machine.Z5, folder);
        Profile profile = record(
                story,
                List.of("ring bell", "ring gong", "save", "", "n", "restore", "", "ring bell", "restart", "y", "n"));
        assertEquals(
                List.of("hall 3", "yard 2", "attic 0"),
                profile.rooms().stream()
                        .map(room -> room.name() + " " + room.count())
                        .toList());
        assertEquals(
                List.of(
                        "9 'ring' * 'up'/'down' creature -> Ring 0",
                        "10 'ring' * noun -> Ring 2",
                        "11 'ring' * 'twice' held -> Ring reverse 0"),
                profile.grammar().stream()
                        .filter(line -> line.text().startsWith("'ring'"))
                        .map(line -> line.place().line() + " " + line.text() + " " + line.count())
                        .toList());
        assertEquals(2, routine(profile, "Initialise").calls());
        assertEquals(
                1,
                profile.stacks().stream()
                        .filter(stack -> stack.parent() == Profile.Stack.NO_PARENT)
                        .count());
        assertEquals(
                profile.instructions(),
                profile.commands().stream()
                        .mapToLong(Profile.Command::instructions)
                        .sum());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void readsEachVersionOfGrammar(int version) throws IOException {
        Path story = Player.compileText("Constant Grammar__Version " + version + "; " + """
                Attribute shiny; [ Near; ]; [ Far; ]; [ RubSub; ]; [ Test; ];
                Verb 'rub' * shiny 'with' noun=Near 'on' Far -> Rub;""", Machine.Z5, folder);
        assertEquals(
                "'rub' * shiny 'with' noun=Near 'on' Far -> Rub",
                record(story, List.of()).grammar().get(0).text());
    }

    @Test
    void mergesPlaysAndManagesWithoutADebugFile() throws IOException {
        Path story = Player.compile(Toolchain.I6, Checkout.example("lighthouse.inf"), Machine.Z3, folder);
        Profile one = record(story, List.of("up"));
        Path file = folder.resolve("play.prof");
        Player.run(List.of(), "--merge", "--profile", file, file, file).succeeded();
        assertEquals(2 * one.instructions(), ProfileFile.read(file).instructions());

        Files.delete(folder.resolve("gameinfo.dbg"));
        Outcome outcome = Player.run(List.of("up"), "--profile", file, story).succeeded();
        Player.assertContains("compile with -k", outcome.err());
        assertEquals(one.instructions(), ProfileFile.read(file).instructions());
    }
}
