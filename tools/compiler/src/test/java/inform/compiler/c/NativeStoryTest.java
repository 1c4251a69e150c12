package inform.compiler.c;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Checkout;
import inform.testkit.Command;
import inform.testkit.Interpreter;
import inform.testkit.Machine;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The C file as an author uses it. */
class NativeStoryTest {
    @TempDir
    Path folder;

    @Test
    void oneFileBuildsAndPlaysAsOnGlulxe() throws IOException {
        Path source = Checkout.example("lighthouse.inf");
        List<String> commands = Files.readAllLines(Checkout.example("lighthouse-walkthrough.txt"));
        Path c = Native.translate(Files.readString(source), folder, "-O2");
        Command.of("cc", "-DI6_PLAIN_C", c, "-o", "game", "-lm")
                .with(Native.STRICT)
                .in(folder)
                .run()
                .succeeded();
        String typed = String.join("\n", commands) + "\n";
        String played = Native.command(folder.resolve("game"), "--no-echo")
                .input(typed)
                .run()
                .succeeded()
                .out();
        String expected = Interpreter.play(Toolchain.I6.compile(source, Machine.GLULX, folder), commands);
        assertEquals(expected.replaceAll("\\s+", " "), played.strip().replaceAll("\\s+", " "));

        String first = commands.get(0) + "\n";
        String echoed = Native.command(folder.resolve("game"))
                .input(first)
                .run()
                .succeeded()
                .out();
        assertTrue(echoed.replace("> ", ">").contains(">" + first), echoed);
    }

    @Test
    void playsThroughARealGlkLibraryInATerminal() throws IOException {
        Path c = Native.translate("""
                Include "harness";
                Array event --> 4;
                Array line --> 20;
                Array file_name -> $E0 's' 'l' 'o' 't' 0;
                [ Slot mode; return glk($42, glk($61, 1, file_name, 0), mode, 0); ];
                [ Test stream result;
                    glk($141, test_window, line, 20, 0); glk($C0, event);
                    glk($121, line, 20, event-->2);
                    stream = Slot(1);
                    @save stream result;
                    if (result == 0) {
                        @push (-1); @push stream; @glk $44 2 0;
                        @pull result;
                        if (result > 20) { stream = Slot(2); @restore stream result; }
                    }
                    print "Heard:", event-->1 == test_window, ":", result, ":";
                    glk($12A, line, event-->2);
                ];
                """, folder);
        Command.of(
                        "cc",
                        "-DI6_GLK",
                        "-isystem",
                        "/usr/include/glktermw",
                        c,
                        "-o",
                        "game",
                        "-lglktermw",
                        "-lncursesw",
                        "-lm")
                .with(Native.STRICT)
                .in(folder)
                .run()
                .succeeded();
        String screen = Command.of("script", "-qec", "stty rows 24 cols 80; ./game", "/dev/null")
                .in(folder)
                .env("TERM", "vt100")
                .input("xyzzy\n    \n")
                .run()
                .succeeded()
                .out();
        assertTrue(screen.contains("Heard:1:-1:XYZZY"), screen);
    }

    @Test
    void routinesKeepTheirNamesAndLinesAndOnlySaversHaveFrames() throws IOException {
        String c = Files.readString(Native.translate("""
                [ Main; Plain(1); Saver(2); ];
                [ Plain count;
                    print count;
                ];
                [ Saver count; @saveundo count; print count; ];
                """, folder, "-O0", "$NUM_ATTR_BYTES=11"));
        String plain = c.substring(c.indexOf("r_Plain(word a0)"), c.indexOf("r_Saver(word a0)"));
        assertTrue(plain.contains("#line 3 \"" + folder.resolve("game.inf") + "\"\n    op_streamnum(v_count);"), plain);
        assertTrue(c.contains("op_streamnum(f->v_count);"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"@jumpabs x;", "@ -> 1 2;", "@jz x 12;", "@\"1:16\" x;"})
    void whatCannotBeTranslatedIsAnErrorAtItsLine(String line) throws IOException {
        Outcome outcome = Native.translation("[ Main x;\n" + line + "\n];", folder);
        assertEquals(1, outcome.status());
        assertTrue(outcome.output().matches("(?s).*game\\.inf\\(2\\).*cannot be translated to C.*"), outcome.output());
        assertFalse(Files.exists(folder.resolve("game.c")));
    }

    @Test
    void textualInterIsTranslatedToo() throws IOException {
        Path inter = folder.resolve("game.intert");
        Native.translation("Include \"harness\"; [ Test; print WORDSIZE * 10; ];", folder, "-G", "--target=inter")
                .succeeded();
        Files.move(folder.resolve("game.c"), inter);
        Toolchain.I6
                .run(List.of(
                        "--target=c", inter.toString(), folder.resolve("game.c").toString()))
                .succeeded();
        assertEquals("40", Native.play(folder.resolve("game.c"), List.of()));
    }
}
