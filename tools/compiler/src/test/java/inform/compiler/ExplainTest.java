package inform.compiler;

import static inform.compiler.Texts.assertInOrder;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Machine;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The page that {@code --explain} writes. */
class ExplainTest {
    private static final String GAME = """
            [ Main; Greet(1); ];
            [ Greet n;
                if (0) print "never";
                print n + 1, "</script><b>{{tree}} $1 &amp;";
            ];
            [ Unused; ];
            """;

    private Folder folder;

    @BeforeEach
    void writeGame(@TempDir Path root) throws IOException {
        folder = new Folder(root);
        folder.write("game.inf", GAME);
    }

    private String explain(String routine, String flag) throws IOException {
        folder.run("--explain", routine, flag, "+explain_name=@page.html", "@game.inf", "@story")
                .succeeded();
        return new String(folder.read("page.html"), StandardCharsets.UTF_8);
    }

    private static String pane(String page, String name) {
        int start = page.indexOf("<section id=\"" + name + "\">");
        return page.substring(start, page.indexOf("</section>", start));
    }

    @ParameterizedTest
    @EnumSource(names = {"Z5", "GLULX"})
    void everyStageIsLinkedToItsSourceLineAndTextStaysText(Machine machine) throws IOException {
        String page = explain("greet", machine.flag());
        for (String name : List.of("source", "tokens", "tree", "ir", "passes", "assembly")) {
            assertInOrder(pane(page, name), "data-line=\"4\"", "&lt;/script&gt;&lt;b&gt;{{tree}} $1 &amp;amp;");
        }
        assertInOrder(pane(page, "passes"), "unreachable-code", "row removed\" data-line=\"3\"", "never");
        assertFalse(pane(page, "assembly").contains("never"));
        assertFalse(Pattern.compile("src=|href=|url\\(|http").matcher(page).find(), "the page must work offline");
    }

    @Test
    void theBytesShownAreThoseOfTheStory() throws IOException {
        Matcher row = Pattern.compile("address\">(\\w+)<.*bytes\">([^<]+)<").matcher(explain("Greet", "-v5"));
        byte[] story = folder.read("story");
        int rows = 0;
        for (; row.find(); rows++) {
            byte[] shown = HexFormat.ofDelimiter(" ").parseHex(row.group(2));
            int address = Integer.parseInt(row.group(1), 16);
            assertArrayEquals(Arrays.copyOfRange(story, address, address + shown.length), shown);
        }
        assertTrue(rows > 3, rows + " rows");
    }

    @Test
    void aRoutineWithNoAssemblySaysWhy() throws IOException {
        assertInOrder(pane(explain("Unused", "-Os"), "assembly"), "A pass removed the routine");
        assertInOrder(pane(explain("Greet", "--target=inter"), "assembly"), "gives no listing");
    }
}
