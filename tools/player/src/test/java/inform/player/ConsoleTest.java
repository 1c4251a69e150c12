package inform.player;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Machine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a person or a script sees. */
class ConsoleTest {
    private static final String PROGRAM = """
            Array line -> 30;
            [ Test key;
                @split_window 1; @set_window 1; print "Kitchen"; @set_window 0;
                print "A long sentence, that will not fit on one line.^>";
                line->0 = 20; read line 0;
                @read_char 1 -> key; print key, " ", random(30000);
            ];""";

    @TempDir
    Path folder;

    @Test
    void aScriptSeesTheMainWindowAndItsCommands() throws IOException {
        Path story = Player.compileText(PROGRAM, Machine.Z5, folder);
        assertEquals(
                "A long sentence, that will not fit on one line.\n>Look\n",
                Player.run(List.of("Look"), "--width=20", story).succeeded().out());
    }

    @Test
    void aPersonSeesWrappedLinesAndTheStatus() throws IOException {
        Path story = Player.compileText(PROGRAM, Machine.Z5, folder);
        String shown =
                Player.run(true, List.of("look", "{up}"), "--width=20", story).out();
        assertTrue(shown.startsWith("A long sentence,\nthat will not fit\non one line.\nKitchen\n>129 "), shown);
    }

    @Test
    void aSeedFixesChance() throws IOException {
        Path story = Player.compileText(PROGRAM, Machine.Z5, folder);
        List<String> plays = Stream.of(5, 5, 6)
                .map(seed -> Player.run(List.of("", ""), "--seed", seed, story).out())
                .toList();
        assertEquals(plays.get(0), plays.get(1));
        assertNotEquals(plays.get(0), plays.get(2));
    }
}
