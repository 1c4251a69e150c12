package inform.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the compiler finds that a program can reach, and what it asks of the oldest interpreters. */
class ExposureTest {
    private static final String FRAME = """
            Global field; Array buffer -> 64; Array fields --> 4 6; Array places --> 12 2;
            Object gauge with place 12, origin 0, offset 2, probe [ at; return at-->0; ];
            [ Peek at; return at-->0; ];
            [ Entry base index; return base-->index; ];
            [ Poke at; @storew at 0 1; ];
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Poke(0-->6);",
                "Poke(Peek(12));",
                "Poke(Entry(0, 6));",
                "Poke(Entry(2, random(5)));",
                "Poke(0->12 * 256 + 0->13);",
                "n = 10; n = n + 2; Poke(n-->0);",
                "for (n = 0 : n < 64 : n = n + 2) buffer-->(n / 2) = Peek(n);",
                "for (n = 0 : n < 64 : n++) buffer->n = 0->n;",
                "field = 6; Poke(0-->field);",
                "field = 12; Poke(field-->0);",
                "Poke(0-->(fields-->1));",
                "Poke(Peek(places-->0));",
                "Poke(Peek(late-->1));",
                "late-->0 = 6; Poke(Entry(0, late-->0));",
                "Poke(Peek(gauge.place));",
                "Poke(gauge.origin-->6);",
                "Poke((gauge.origin + 12)-->0);",
                "Poke((gauge.origin + 4)-->4);",
                "Poke(gauge.offset-->5);",
                "Poke(gauge.probe(12));",
                "n = Peek; Poke(n(12));",
                "@loadw 0 6 -> sp; @pull n; Poke(n);",
                "@copy_table 0 buffer 64;",
                "0-->6 = buffer;",
                "field = #globals_array;",
                "n = 17; @inc [n];",
                "@\"2OP:15S\" 0 6 -> n;"
            })
    void findsEachWayToTheGlobals(String statements) throws IOException {
        assertTrue(reaches("global variables", statements, "-S"));
        assertTrue(reaches("global variables", statements, "-~S"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (n = 0 : n < 6 : n++) buffer->n = 18->n;",
                "Poke(0-->4); Poke(Peek(14)); Poke(Entry(buffer, 6));",
                "for (n = buffer : n < buffer + 9 : n++) n->0 = 0->(n + 1);",
                "n = random(2) - 1; if (n) n = buffer; if (n) Poke(n-->6);",
                "if (buffer < 0-->6) print 0-->6;",
                "0-->8 = 0-->8 | 2;"
            })
    void leavesTheTablesToTheCompilerWhenNothingReachesThem(String statements) throws IOException {
        for (String checks : List.of("-S", "-~S")) {
            assertFalse(reaches("", statements, checks), checks);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        abbreviations    | -v5 | Poke(Entry(0, 12));
        abbreviations    | -v3 | print (address) buffer;
        global variables | -G  | n = 0-->2; n-->11 = 1;
        global variables | -G  | buffer->0 = 0; n = (buffer->0)-->2; n-->11 = 1;
        global variables | -G  | @aloads 8 1 n; n-->11 = 1;
        global variables | -G  | @mcopy 36 0 buffer;
        """)
    void findsOtherTablesOnEitherMachine(String table, String machine, String statements) throws IOException {
        assertTrue(reaches(table, statements, machine));
    }

    @Test
    void theAddressThatIsGivenForAccelerationExposesNothing() throws IOException {
        assertFalse(reaches("", "n = #globals_array + WORDSIZE * #g$self; @accelparam 6 n;", "-G"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Os", "-O2"})
    void aRoutineKeepsALocalForEachArgumentThatItMayBeGiven(String level) throws IOException {
        String source = """
                Array hooks --> Idle Bare;
                [ Idle first second; rfalse; ];
                [ Bare; rfalse; ];
                [ Main; (hooks-->(random(2) - 1))(2, 3); Idle(random(3), random(4)); ];
                """;
        compile(source, "-v3", level).succeeded();
        byte[] story = Files.readAllBytes(folder.resolve("game.out"));
        int hooks = word(story, 12) + 2 * 240;
        assertEquals(2, story[2 * word(story, hooks)]);
    }

    @Test
    void theLengthOfAnAbsentPropertyIsNotAskedOfTheInterpreterUnlessItIsAssumedStandard() throws IOException {
        String source = "Property weight; Object rock; [ Main; print rock.#weight; ];";
        String guard = "(?s).*get_prop_addr[^\\n]*\\R[^\\n]*jz.*";
        assertTrue(compile(source, "-v3", "-Os", "-a").out().matches(guard));
        assertEquals(0, Files.size(folder.resolve("game.out")) % 512);
        String assumed = compile("!% --assume=standard-interpreter\n" + source, "-v3", "-Os", "-a")
                .out();
        assertTrue(assumed.contains("get_prop_len") && !assumed.matches(guard), assumed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --assume=seperate-arrays | separate-arrays
        -v9                      | from 3 to 8
        """)
    void aValueThatCannotWorkIsAnError(String option, String advice) throws IOException {
        Outcome outcome = compile("[ Main; ];", option);
        assertEquals(1, outcome.status());
        assertTrue(outcome.out().contains(advice), outcome.out());
    }

    @Test
    void explainingNeedsASource() {
        Outcome outcome = Toolchain.I6.run(List.of("--explain", "game.inf"));
        assertEquals(1, outcome.status());
        assertTrue(outcome.out().contains("--explain=Main game.inf"), outcome.out());
    }

    private static int word(byte[] story, int address) {
        return (story[address] & 0xff) << 8 | story[address + 1] & 0xff;
    }

    private boolean reaches(String table, String statements, String option) throws IOException {
        String frame = option.equals("-G") ? "Array buffer -> 64;" : FRAME;
        String report = compile(frame + "[ Main n; " + statements + " ]; Array late --> 1 12;", option, "-Os", "-s")
                .succeeded()
                .out();
        return report.contains("The program may reach the table of " + table);
    }

    private Outcome compile(String source, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.add(Files.writeString(folder.resolve("game.inf"), source).toString());
        arguments.add(folder.resolve("game.out").toString());
        return Toolchain.I6.run(arguments);
    }
}
