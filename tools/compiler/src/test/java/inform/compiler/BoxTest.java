package inform.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inform.testkit.Interpreter;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Z-machine's {@code box} statement, on the screen and in a transcript. */
class BoxTest {
    private static final String PROGRAM = """
            Array cursor --> 2;
            [ Main key;
                @erase_window -1;
                @output_stream 2;
                print "before^";
                box "one" "a longer line" "" "z";
                @get_cursor cursor;
                print "on row ", cursor-->0, "^";
                @read_char 1 -> key;
            ];
            """;

    @Test
    void drawsWhatTheReferenceDraws(@TempDir Path root) throws IOException {
        Folder folder = new Folder(root);
        folder.write("game.inf", PROGRAM);
        Toolchain.REFERENCE.run(folder.expand("@game.inf", "@theirs.z5")).succeeded();
        folder.run("@game.inf", "@ours.z5").succeeded();

        String screen = Interpreter.play(root.resolve("ours.z5"), "ours.txt");
        assertEquals(Interpreter.play(root.resolve("theirs.z5"), "theirs.txt").replace("theirs", "ours"), screen);
        assertEquals(
                "before\n[ one\n  a longer line\n  \n  z]\n\non row 10\n", Files.readString(root.resolve("ours.txt")));
    }
}
