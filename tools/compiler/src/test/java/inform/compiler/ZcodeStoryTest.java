package inform.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Interpreter;
import inform.testkit.Machine;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the Z-machine back end makes of whole programs: versions, limits, and text at its smallest. */
class ZcodeStoryTest {
    private static final String[] WORDS =
            "the brass lamp You can't see; Quiz jazz 42 [note] café, grate. locked~ is a".split(" ");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"-v3", "-v4", "-v5", "-v6", "-v7", "-v8", "-v6 -B", "-v7 -B", "-v3 -Os", "-v7 -B -Os"})
    void everyVersionRunsAndTellsValuesApart(String flags) throws IOException {
        String source = """
                Object lamp "lamp" with name 'lamp' 'light';
                Array values --> lamp Main "text";
                [ Main i;
                    for (i = 0: i < 3: i++) print (object) metaclass(values-->i), " ";
                    string 5 "lit";
                    print (object) lamp, " @05 ", lamp.#name, " ", (string) values-->2;
                    @verify ?~rfalse;
                    " sound";
                ];""";
        assertEquals(
                "Object Routine String lamp lit 4 text sound",
                play(source, flags.split(" ")).strip());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
    void eachCharacterSetNumbersItsLettersAsTheReferenceDoes(int page) throws IOException {
        String source = """
                [ Main table i;
                    table = (0-->27)-->3;
                    for (i = 0: table && i < table->0: i++) print (table + 1)-->i, " ";
                    "end";
                ];""";
        String played = play(source, "-C" + page);
        Toolchain.REFERENCE.compile(folder.resolve("game.inf"), Machine.Z5, folder, "-C" + page);
        assertEquals(Interpreter.play(folder.resolve("story.z5")), played);
    }

    @Test
    void separateRangesHoldWhatOneCannot() throws IOException {
        StringBuilder source = new StringBuilder("Array all -->");
        StringBuilder routines = new StringBuilder();
        for (int index = 0; index < 60; index++) {
            source.append(" \"" + "ssss ".repeat(800) + index + "\" R" + index);
            routines.append("[ R" + index + "; @print \"" + "rrrr ".repeat(800) + "\"; return " + index + "; ];\n");
        }
        source.append(";\n" + routines + "[ Main; print (string) all-->118, (all-->119)(), \"^\"; ];");
        assertRefused(source.toString(), "Try -B", "-v7", "-~S");
        String played = play(source.toString(), "-v7", "-B", "-~S").replaceAll("\\s", "");
        assertEquals("s".repeat(3200) + 59 + "r".repeat(3200) + 59, played);
    }

    @Test
    void anOverflowSaysByHowMuchAndWhatWouldHelp() throws IOException {
        String strings = "Array all -->" + (" \"" + "x".repeat(3000) + "\"").repeat(70) + "; [ Main; return all; ];";
        assertRefused(strings, "the Z-machine allows 131070", "-v3");
        assertRefused(strings, "-Os", "-v3");
        assertRefused("Array a -> 32600; Array b -> 32600; [ Main; return a + b; ];", "over the limit of 65534");
        String body = ("@print \"" + "x".repeat(3000) + "\";").repeat(17);
        assertRefused("[ Main i; if (random(i)) {" + body + "} print i; ];", "Split the routine");
    }

    @Test
    void aRoutineWithMuchTextStaysWithinReachOfItsJumps() throws IOException {
        StringBuilder cases = new StringBuilder();
        for (int index = 0; index < 80; index++) {
            cases.append(index + ": print \"" + "aaaa ".repeat(180) + index + "\";\n");
        }
        String source = "[ Main i; for (i = 0: i < 80: i = i + 79) { switch (i) {" + cases + "} } new_line; ];";
        assertEquals("a".repeat(720) + 0 + "a".repeat(720) + 79, play(source).replaceAll("\\s", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-v3", "-v5", "-v8"})
    void theSmallestStoryPrintsTheSameText(String version) throws IOException {
        String source = prose();
        String expected = play(source, version, "-O0");
        long plain = Files.size(story());
        assertEquals(expected, play(source, version, "-Os"));
        assertTrue(Files.size(story()) < plain * 2 / 3, Files.size(story()) + " of " + plain);
    }

    @Test
    void suggestedAbbreviationsCanBePastedIn() throws IOException {
        String source = prose();
        String expected = play(source);
        long plain = Files.size(story());
        List<String> directives = compile(source, "-u", "$MAX_ABBREVS=20")
                .out()
                .lines()
                .filter(line -> line.startsWith("Abbreviate"))
                .toList();
        assertEquals(20, directives.size());
        assertEquals(expected, play(String.join("\n", directives) + source, "-e"));
        assertTrue(Files.size(story()) < plain * 3 / 4);
        assertTrue(compile("Abbreviate \"lamp\"; [ Main; \"lamp lamp lamp\"; ];", "-e", "-f")
                .out()
                .contains("3       4  \"lamp\""));
    }

    @Test
    void aFittedAlphabetUnderstandsTheSameWords() throws IOException {
        String source = "Array text -> 60; Array parse -> 42;\n[ Main i; print \"" + varied() + "^\";" + """
                    string (random(95)) "leaves no slot for abbreviations";
                    text->0 = 58; parse->0 = 10; read text parse;
                    for (i = 0: i < parse->1: i++) {
                        switch (parse-->(2 * i + 1)) {
                            'jug': print "J"; 'quicksand': print "Q"; 'elephant': print "E"; './/': print "S";
                            0: print "-";
                        }
                    }
                    new_line;
                ];""";
        String plain = compile(source, "-Os", "-s", "$MAX_DYNAMIC_STRINGS=96").out();
        assertTrue(plain.contains("would be saved by --assume=standard-interpreter"), plain);
        assertEquals(0, ByteBuffer.wrap(Files.readAllBytes(story())).getShort(0x34));
        assertTrue(compile(source, "-Os", "-s", "$MAX_DYNAMIC_STRINGS=96", "--assume=standard-interpreter")
                .out()
                .contains("saved by a fitted alphabet"));
        String played = Interpreter.play(story(), "jug jugs quicksands. elephantj elephant");
        assertTrue(played.endsWith("J-QS-E"), played);
    }

    @Test
    void infixCanLookUpAndWatchWhatTheProgramDeclares() throws IOException {
        String source = """
                Global score; Array log table 3; Constant LIMIT 7; Property ring;
                Object bell with ring [ times; return times; ];
                [ Add a b; return a + b; ];
                [ Main i;
                    print (string) #global_names_array-->0, " ", Symb__Tab(1, 0) == log;
                    print " ", temp__global2, " ", temp__global3, "^";
                    for (i = 0: i <= #highest_constant_number: i++)
                        if (Symb__Tab(3, i) == LIMIT) print (string) #constant_names_array-->i, "^";
                    for (i = 0: Symb__Tab(2, i) ~= Add: i++);
                    Add(1, 2);
                    (#routine_flags_array)->(i / 8) = 255;
                    Add(3, score);
                    give bell infix__watching;
                    self = bell;
                    i = bell.ring;
                    i(2);
                ];""";
        String played = play(source, "-X", "-~S");
        assertEquals("score 1 3 3\nLIMIT\n[ Add(a = 3, b = 0) ]\n[ bell.ring(times = 2) ]", played);
        Toolchain.REFERENCE
                .run(List.of("-X", "-~S", folder.resolve("game.inf").toString(), story().toString()))
                .succeeded();
        assertEquals(played, Interpreter.play(story()));
    }

    @Test
    void infixDoesNotCountActionsAmongTheConstants() throws IOException {
        String source = """
                [ JumpSub; ]; Constant LEAP ##Jump;
                [ Main i;
                    for (i = 0: i <= #highest_constant_number: i++) print (string) #constant_names_array-->i, " ";
                    Symb__Tab();
                ];""";
        String played = play(source, "-X", "-~S");
        assertTrue(played.contains("LEAP") && !played.contains("Jump__A"), played);
    }

    /** Text with many full stops, and with no j or q. */
    private static String varied() {
        Random random = new Random(2);
        StringBuilder text = new StringBuilder();
        random.ints(4000, 0, 26).forEach(letter -> text.append("abcdefghiklmnoprstuvw...  ".charAt(letter)));
        return text.toString();
    }

    private static String prose() {
        Random random = new Random(1);
        StringBuilder source = new StringBuilder("\n[ Main; string 0 \"zero\"; string 9 \"nine\";\n");
        for (int line = 0; line < 300; line++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(14), 0, WORDS.length).forEach(word -> text.append(WORDS[word] + " "));
            String form = List.of("print \"%s^\";", "print (string) \"%s@09^\";", "print \"@00%s\", 1;")
                    .get(line % 3);
            source.append(form.formatted(text)).append('\n');
        }
        return source.append("];").toString();
    }

    private Path story() {
        return folder.resolve("story.z");
    }

    private Outcome compile(String source, String... flags) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(flags));
        arguments.add(Files.writeString(folder.resolve("game.inf"), source).toString());
        arguments.add(story().toString());
        return Toolchain.I6.run(arguments);
    }

    private String play(String source, String... flags) throws IOException {
        compile(source, flags).succeeded();
        return Interpreter.play(story());
    }

    private void assertRefused(String source, String message, String... flags) throws IOException {
        Outcome outcome = compile(source, flags);
        assertEquals(1, outcome.status(), outcome.output());
        assertTrue(outcome.output().contains(message), outcome.output());
    }
}
