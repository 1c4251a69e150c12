package inform.compiler.c;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Outcome;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A story's bug or a damaged file ends in a message, with nothing for the sanitisers to report. */
class NativeFaultsTest {
    private static final String PROGRAM = """
            Include "harness";
            Array event --> 4;
            Array line -> 10;
            Global zero;
            [ Endless n; return 1 + Endless(n + 1); ];
            [ EndlessValue n; return 1 + n(n); ];
            [ Slot mode; return glk($42, glk($62, 1, mode, 0), mode, 0); ];
            [ Test x;
                glk($D0, test_window, line, 10, 0); glk($C0, event);
                switch (line->0) {
                    'a': print zero-->$1000000;
                    'b': zero-->20 = 1;
                    'c': zero->(-1) = 1;
                    'd': print 1 / zero;
                    'e': Endless();
                    'f': EndlessValue(EndlessValue);
                    'g': x = line; x();
                    'h': @pull x;
                    'i': for (::) @push x;
                    'j': print (string) zero;
                    'k': @throw 1 64;
                    'l': @mfree 12;
                    'm': @mcopy (-1) line event;
                    'n': glk($2F, 999);
                    'o': glk($84, line, -1);
                    'p': @"1:4096" x;
                    'q': @stkroll (-1) 1;
                    'r': @linearsearch 77777 4 line 4 (-1) 0 0 x;
                    's': x = Slot(1); zero = 42; @save x x; print "saved ", x, " ", zero;
                    't': x = Slot(2); @restore x x; print "refused ", x, " ", zero;
                }
            ];
            """;
    private static final int HEADER = 20;

    private static Path program;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        program = Native.build(Native.translate(PROGRAM, folder, "-~S"));
    }

    private static Outcome play(String command) {
        return Native.command(program, "--no-echo").input(command + "\nstory\n").run();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a | it read outside memory, at $4000000
            b | it wrote to read-only memory, at $50
            c | it wrote outside memory, at $FFFFFFFF
            d | it divided by zero
            e | its stack overflowed
            f | its stack overflowed
            g | it called something that is not a routine
            h | it popped more than it had pushed
            i | its stack overflowed
            j | it printed something that is not a string
            k | it threw to a token that is not valid
            l | it gave @mfree an address that is not a block's
            m | outside memory
            n | it gave Glk a window that does not exist
            o | it read outside memory
            p | it used the unknown opcode $1000
            q | it popped more than it had pushed
            r | it read outside memory
            """)
    void aBug(String command, String message) {
        Outcome outcome = play(command);
        assertEquals(1, outcome.status());
        assertTrue(
                outcome.err().startsWith("\nThe story has stopped: ")
                        && outcome.err().contains(message),
                outcome.err());
    }

    @Test
    void aSavedGameOpensInAnotherRunUnlessItIsDamaged() throws IOException {
        Path file = program.resolveSibling("story.glksave");
        assertEquals("File name: saved 0 42", play("s").succeeded().out());
        assertEquals("File name: saved -1 42", play("t").succeeded().out());
        byte[] sound = Files.readAllBytes(file);
        for (int length : new int[] {0, HEADER - 1, HEADER, sound.length - 1}) {
            Files.write(file, Arrays.copyOf(sound, length));
            assertTrue(play("t").succeeded().out().endsWith(".]\nrefused 1 0"));
        }
        for (int place : new int[] {0, 11, 12, 19, sound.length - 1}) {
            byte[] damaged = sound.clone();
            damaged[place] ^= 0x40;
            Files.write(file, damaged);
            assertTrue(play("t").succeeded().out().endsWith(".]\nrefused 1 0"));
        }
        Random random = new Random(1);
        for (int place = HEADER; place < sound.length; place += 3) {
            byte[] forged = sound.clone();
            forged[place] += (byte) (1 + random.nextInt(random.nextBoolean() ? 3 : 255));
            Files.write(file, withChecksum(forged));
            Outcome outcome = play("t");
            assertTrue(
                    outcome.err().isEmpty()
                            ? outcome.status() == 0
                            : outcome.err().startsWith("\nThe story has"),
                    outcome.err());
        }
    }

    private static byte[] withChecksum(byte[] file) {
        int sum = 0x811c9dc5;
        for (int at = HEADER; at < file.length; at++) {
            sum = (sum ^ file[at] & 0xff) * 0x01000193;
        }
        return ByteBuffer.wrap(file).putInt(HEADER - Integer.BYTES, sum).array();
    }
}
