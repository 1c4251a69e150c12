package inform.compiler.passes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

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

/** That each pass does its job. That none changes play is shown by the language tests and the random programs. */
class PassesTest {
    /**
     * {@code F} is the routine under test. Its address is taken, so it stays, and nothing is known of its arguments.
     */
    private static final String FRAME = """
            Attribute lit; Property weight; Global g; Global off; Array a --> 9; Array b --> 9; Object o with weight 1;
            Array kept --> F Other;
            [ Other; g++; ];
            [ Main; print g; ];
            """;

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        fold-constants       | -O1     | add        | [ F x; return x + 0; ];
        unreachable-code     | -O1     | print_num  | [ F x; if (0) print x; ];
        simplify-branches    | -O1     | jump       | [ F x; if (x) jump Out; print x; .Out; print g; ];
        translate-assembly   | -Os     | mul        | [ F x; @mul 6 7 -> x; return x; ];
        constant-globals     | -Os     | print_num  | [ F x; if (off) print x; ];
        propagate-values     | -Os     | RT__Err    | [ F x; for (x = 0 : x < 9 : x++) print a-->x; ];
        copy-blocks          | -Os     | loadw      | [ F x; for (x = 0 : x < 9 : x++) b-->x = a-->x; ];
        inline-routines      | -O2     | call       | [ F x; return Twice(x) + Twice(g); ]; [ Twice n; return n + n; ];
        absorb-routines      | -Os     | call       | [ F x; Once(x); print g; ]; [ Once n; print n, n, n, n; ];
        invert-loops         | -O2     | jump       | [ F x; while (x < g) print x++; ];
        share-locals         | -Os     | spare      | [ F x spare; return x; ];
        merge-routines       | -Os -~S | Twin       | [ F x; First(x); First(g); Twin(x); Twin(g); ]; \
                [ First n; while (n--) print n, g, n, g; ]; [ Twin n; while (n--) print n, g, n, g; ];
        trim-arguments       | -Os     | 1234       | [ F x; Show(1234, x); Show(1234, g); Other(); Show(1234, 3); ]; \
                [ Show fixed n; while (n--) print n, fixed, n, g; ];
        """)
    void removesWhatTheUnoptimisedCodeHas(String pass, String flags, String removed, String source) throws IOException {
        assertTrue(listing(source, "-O0").contains(removed));
        assertFalse(listing(source, flags).contains(removed), pass);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        inline-fast-paths    | -O2     | get_prop_addr | [ F x; while (g--) x.weight = g; ];
        inline-fast-paths    | -O2 -G  | binarysearch | [ F x; while (g--) print x.weight; ];
        inline-fast-paths    | -O2 -G --assume=fixed-properties | #property | [ F x; while (g--) print x.weight; ];
        search-switches      | -O2 -G  | jge x 5    | [ F x; switch (x) { 1: g = 9; 2: g = 8; 3: g = 7; 4: g = 6; \
                5: g = 5; 6: g = 4; 7: g = 3; 8: g = 2; } ];
        outline-repeats      | -Os     | Shared__   | [ F x; print x * 300 + g * 400, 1; Other(); \
                print x * 300 + g * 400, 2; g--; print x * 300 + g * 400, 3; g++; print x * 300 + g * 400, 4; ];
        """)
    void addsWhatTheUnoptimisedCodeLacks(String pass, String flags, String added, String source) throws IOException {
        assertFalse(listing(source, flags + " -O0").contains(added));
        assertTrue(listing(source, flags).contains(added), pass);
    }

    @Test
    void mergeTailsKeepsOneEnding() throws IOException {
        String source =
                "[ F x; if (x) { g = g * 3; print 1234, x, g; } else { Other(); print 1234, x, g; } new_line; ];";
        String listing = listing(source, "-Os");
        assertEquals(listing.indexOf("1234"), listing.lastIndexOf("1234"), listing);
        assertTrue(listing.contains("1234"));
    }

    @Test
    void hoistInvariantsDividesBeforeTheLoop() throws IOException {
        String listing = listing("[ F x i; for (: i < x / 3 : i++) print i; ];", "-O2");
        assertTrue(listing.indexOf("div") < listing.indexOf(":\n", listing.indexOf("locals")), listing);
        assertEquals(listing.indexOf("div"), listing.lastIndexOf("div"), listing);
    }

    @Test
    void separateErrorPathsChecksAnObjectOnce() throws IOException {
        String listing = listing("[ F x; if (x has lit) g++; if (x in o) g--; return 7; ];", "-O2");
        String usualPath = listing.substring(0, listing.indexOf("ret 7"));
        assertEquals(
                1, usualPath.lines().filter(line -> line.contains("jl x 1")).count(), listing);
        assertFalse(usualPath.contains("RT__Err"), listing);
    }

    @Test
    void unusedRoutinesStayUnlessASettingOrLevelSaysOtherwise() throws IOException {
        String source = "[ F; ]; [ Ping; Pong(); ]; [ Pong; Ping(); ];";
        assertTrue(compile(source, "-a").contains("routine Pong"));
        for (String flags : List.of("-O0 $OMIT_UNUSED_ROUTINES=1", "-Os", "-O2")) {
            assertFalse(compile(source, "-a " + flags).contains("routine Pong"), flags);
        }
    }

    @Test
    void unusedRoutinesAreWarnedOf() throws IOException {
        String source = "[ F; ]; [ Ping; Ping(); ];";
        assertTrue(compile(source, "$WARN_UNUSED_ROUTINES=1").contains("\"Ping\", but it stays"));
        assertTrue(compile(source, "$WARN_UNUSED_ROUTINES=1 -Os").contains("\"Ping\", so it is left out"));
        String library = "System_file; " + source;
        assertFalse(compile(library, "$WARN_UNUSED_ROUTINES=1").contains("but it stays"));
        assertTrue(compile(library, "$WARN_UNUSED_ROUTINES=2").contains("\"Ping\", but it stays"));
    }

    @Test
    void theEntryPointGetsNoLocals() throws IOException {
        Path file = Files.writeString(
                folder.resolve("main.inf"), "[ Main i; while (i < 3) { print i++; Other(); } ]; [ Other; @nop; ];");
        String output = Toolchain.I6
                .run(List.of(
                        "-Os",
                        "--dump=asm:Main__",
                        file.toString(),
                        folder.resolve("story").toString()))
                .succeeded()
                .output();
        assertTrue(output.contains("call_1n Main"), output);
    }

    @Test
    void statisticsSayWhatEachPassSaved() throws IOException {
        String output = compile("[ F x; if (0) print x, x; ];", "-s");
        assertTrue(
                output.lines().anyMatch(line -> line.matches(" *[1-9]\\d* +[1-9]\\d* +0 +unreachable-code")), output);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        hoist-address-checks | [ F p n i s; for (i = 0 : i < n : i++) s = s + p-->i; return s; ];
        hoist-bounds-checks  | [ F n i s; for (i = 0 : i < n : i++) s = s + a-->i; return s; ];
        sink-copies          | [ F x old; old = g; if (x < 0) { Other(); RT__Err(old); } g = 0; ];
        """)
    void changesTheCode(String pass, String source) throws IOException {
        String output = compile(source, "-w -O2 --dump=passes:F").replace("\r", "");
        assertTrue(output.contains("After " + pass + ":\n"), output);
    }

    @Test
    void statisticsCountOnlyWhatChanged() throws IOException {
        String live = "print x; ".repeat(20);
        String source = "[ F x; " + live + "if (0) { " + live + "} " + live + "]; [ Unused x; " + live + "];";
        List<String> rows = compile(source, "-s -w -~S $OMIT_UNUSED_ROUTINES=1")
                .lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();

        // Each print takes three bytes. The unused routine also has a return, a header and its share of padding.
        assertTrue(rows.contains("60 20 0 unreachable-code"), rows::toString);
        assertTrue(rows.contains("64 21 1 unused-routines"), rows::toString);
    }

    @Test
    void aStoryThatOnlyJustFitsStillFitsAtTheFastestLevel() throws IOException {
        // Each routine has busy checks that would gladly be inlined, and together they leave little of version 5's
        // room.
        StringBuilder source = new StringBuilder("[ F; ];");
        for (int index = 0; index < 1000; index++) {
            source.append("[ R%d x i; for (: i < x : i++) print x-->i, x->i, \"%s\"; ]; Array k%d --> R%d 0;\n"
                    .formatted(index, index + " " + "text ".repeat(61), index, index));
        }
        compile(source.toString(), "-w");
        assertTrue(Files.size(folder.resolve("story")) > 250 * 1024, "the story is nearly full");
        compile(source.toString(), "-w -O2");
    }

    /** The assembly of {@code F}. */
    private String listing(String source, String flags) throws IOException {
        String output = compile(source, "-w -a " + flags).replace("\r", "");
        String from = output.substring(output.indexOf("routine F:"));
        return from.substring(0, (from + "\n\n").indexOf("\n\n")).replaceAll("(?m)^ *!.*\n|\\b[0-9a-f]{6}\\b", "");
    }

    private String compile(String source, String flags) throws IOException {
        Path file = Files.writeString(folder.resolve("game.inf"), FRAME + source);
        List<String> arguments = new ArrayList<>(List.of(flags.split(" ")));
        arguments.addAll(List.of(file.toString(), folder.resolve("story").toString()));
        return Toolchain.I6.run(arguments).succeeded().output();
    }
}
