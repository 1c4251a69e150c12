package inform.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The styles in which diagnostics are shown, and the options that hide them. */
class MessagesTest {
    private static final String TWO_WARNINGS = "[ Main;\n];\n[ Spare; ];\nConstant ADDRESS = #r$Main;\n";

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        folder = new Folder(root);
    }

    @Test
    void thePlacesInPlainMessagesAreThoseThatEditorsParse() throws IOException {
        folder.write("part.inf", "\nOrigsource \"story.ni\" 4 2;\n[ Part; @nonesuch; ];\nOrigsource;");
        folder.write("game.inf", "[ Main; @nonesuch; Part(); ];\nInclude \">part\";\n");
        for (String layout : List.of("-E0", "-E1", "-E2")) {
            List<String> arguments = folder.expand(layout, "-w", "@game.inf", "@story");
            assertEquals(errorPlaces(Toolchain.REFERENCE.run(arguments)), errorPlaces(Toolchain.I6.run(arguments)));
        }
    }

    @Test
    void anErrorWithNoPlaceIsPutAtLineZero() throws IOException {
        folder.write("game.inf", "Array a --> 20000; Array b --> 20000; [ Main; return a + b; ];");
        String error = "Error:  This program has overflowed the maximum readable-memory size of the Z-machine format. ";
        assertSays("\ngame.inf(0): " + error, "-E1", "@game", "@story");
        assertSays("\nFile \"game.inf\"; Line 0\t# " + error, "-E2", "@game", "@story");
        assertSays("\nabsent.inf(0): Fatal error: ", "-E1", "@absent");
    }

    @Test
    void aStoryThatIsTooLongIsReportedInTheWordsThatInform7Knows() throws IOException {
        folder.write("game.inf", "[ Main; print \"" + "%".repeat(60_000) + "\"; ];");
        assertSays("Fatal error: The story file exceeds version-3 limit (128K) by ", "-v3", "@game", "@story");
    }

    @Test
    void debuggingWithoutALibraryIsExplainedOnce() throws IOException {
        folder.write("game.inf", "Attribute open; Object jar with level 1; [ Main; jar.level = 2; give jar open; ];");
        for (String machine : List.of("-v5", "-G")) {
            assertSays("-D needs a library's debugging support", machine, "-D", "@game", "@story");
            assertSays("Compiled with 1 error", machine, "-D", "@game", "@story");
        }
    }

    @Test
    void anOpcodeOfAnotherVersionIsToldWhereItBelongs() throws IOException {
        folder.write("game.inf", "[ Main k; @read_char 1 -> k;\n@mouse_window 1; ];");
        assertSays("@read_char, which is only in versions 4 to 8", "-v3", "@game", "@story");
        assertSays("@mouse_window, which is only in version 6", "-v3", "@game", "@story");
    }

    private void assertSays(String expected, String... arguments) {
        String out = folder.run(arguments).out();
        assertTrue(out.contains(expected), out);
    }

    @Test
    void theClosingLineCountsAsEditorsExpect() throws IOException {
        folder.write("game.inf", TWO_WARNINGS);
        for (String hiding : List.of("-~w", "-w", "-q")) {
            List<String> arguments = folder.expand(hiding, "@game.inf", "@story");
            assertEquals(lastLine(Toolchain.REFERENCE.run(arguments)), lastLine(Toolchain.I6.run(arguments)));
        }
    }

    @Test
    void warningsCanBeMadeErrors() throws IOException {
        folder.write("game.inf", TWO_WARNINGS);
        assertEquals("Compiled with 3 errors (no output)", lastLine(folder.run("-w2", "@game", "@story")));
        assertEquals(
                "Compiled with 1 error and 2 warnings (no output)",
                lastLine(folder.run("--warn=obsolete:error", "@game", "@story")));
        assertEquals(List.of("game.inf"), folder.names());
    }

    @Test
    void aCommentSilencesAWarningForARegion() throws IOException {
        folder.write(
                "game.inf",
                "!i6 warn obsolete off\n[ A; return #r$B; ];\n!i6 warn obsolete on\n[ B; return #r$A; ];\n[ Main; ];");
        String out = folder.run("@game", "@story").succeeded().out();
        assertTrue(out.contains("line 4: Warning:") && out.contains("Compiled with 1 warning"), out);
    }

    @Test
    void richMessagesUnderlineThePlaceAndSuggestAName() throws IOException {
        folder.write("game.inf", "Global lantern;\n[ Main;\n\tprint lantern, lantren;\n];");
        String out = folder.run("--diagnostics=rich", "@game", "@story").out().replaceAll("\u001b\\[[0-9;]*m", "");
        assertTrue(out.contains("game.inf:3:17: error: "), out);
        assertTrue(out.contains("    3 |     print lantern, lantren;\n      |                    ^~~~~~~\n"), out);
        assertTrue(out.contains("did you mean \"lantern\"?"), out);
    }

    @Test
    void aLongLineIsCutAndSendsNoCodesToTheTerminal() throws IOException {
        folder.write("game.inf", "[ Main;" + " ".repeat(20_000) + "print missing; ]; ! \u001b[2J");
        String out = folder.run("@game", "@story").out();
        assertTrue(out.length() < 1000 && out.contains("print missing;"), out);
        assertFalse(out.contains("\u001b"), out);
    }

    @Test
    void jsonIsAloneOnStandardOutputAndKeepsOddNames() throws IOException {
        folder.write("a\"b.inf", "[ Main;\n  print missing; ];");
        Outcome outcome = folder.run("--diagnostics=json", "--timings", "-y", "@a\"b.inf", "@story");
        List<String> fields = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(outcome.out())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue()) {
                    fields.add(json.currentName() + "=" + json.getText());
                }
            }
        }
        List<String> expected =
                List.of("errors=1", "id=ignored-option", "id=undefined-name", "file=a\"b.inf", "line=2", "column=9");
        assertTrue(fields.containsAll(expected), fields.toString());
        assertEquals(1, outcome.status());
    }

    private static List<String> errorPlaces(Outcome outcome) {
        return outcome.out()
                .lines()
                .filter(line -> line.contains("Error:"))
                .map(line -> line.substring(0, line.indexOf("Error:")))
                .distinct()
                .toList();
    }

    private static String lastLine(Outcome outcome) {
        List<String> lines = outcome.out().lines().toList();
        return lines.get(lines.size() - 1);
    }
}
