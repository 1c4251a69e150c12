package inform.analyzer;

import static inform.analyzer.Build.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Checkout;
import inform.testkit.Machine;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A picture of a real game shows a readable part of it, and says what it leaves out. */
class PictureTest {
    @TempDir
    Path folder;

    private Build bakery;

    @BeforeEach
    void compile() {
        Path source = Checkout.root().resolve("docs/examples/bakery.inf");
        bakery = Build.of(Toolchain.I6, source, Machine.Z5, folder, "+include_path=/usr/share/inform6/library");
    }

    @Test
    void keepsTheWeightiestAndFoldsTheRest() {
        Outcome outcome = bakery.run("calls", "--format=svg").succeeded();
        List<String> names = namesIn(outcome.out());
        assertEquals(80, names.stream().filter(name -> !name.contains(" more")).count());
        assertTrue(names.containsAll(List.of("Main", "Parser__parse", "LanguageLM")), names.toString());
        assertTrue(names.stream().anyMatch(name -> name.matches("\\d+ more: Parser.h")), names.toString());
        assertFalse(names.contains("CA__Pr"));
        assertContains("--nodes N draws more", outcome.out());
        assertContains("--veneer draws it", outcome.err());
        assertNoBoxesOverlap(outcome.out());
    }

    @Test
    void drawsWhatIsAskedFor() {
        assertTrue(namesIn(bakery.text(
                        "calls", "--format=svg", "--veneer", "--nodes=30", "--from=RunRoutines", "--depth=1"))
                .contains("CA__Pr"));
        assertTrue(namesIn(bakery.text(
                        "calls", "--format=svg", "--from=Main", "--to=TakeSub", "--nodes=10", "--group-by=file"))
                .containsAll(List.of("Main", "ActionPrimitive", "TakeSub")));
        assertContains("CA__Pr", bakery.text("calls", "--format=dot"));
        assertContains(
                "too large to draw",
                bakery.run("calls", "--format=svg", "--nodes=0").err());
    }

    private static List<String> namesIn(String svg) {
        return Pattern.compile("<text class=\"name\"[^>]*>([^<]*)")
                .matcher(svg)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static void assertNoBoxesOverlap(String svg) {
        List<int[]> boxes = Pattern.compile(
                        "<rect class=\"box[^>]*?x=\"(\\d+)\" y=\"(\\d+)\" width=\"(\\d+)\" height=\"(\\d+)\"")
                .matcher(svg.substring(svg.indexOf("<g ")))
                .results()
                .map(match -> IntStream.rangeClosed(1, 4)
                        .map(i -> Integer.parseInt(match.group(i)))
                        .toArray())
                .toList();
        assertTrue(boxes.size() > 80);
        for (int[] one : boxes) {
            for (int[] other : boxes) {
                boolean apart = one[0] + one[2] <= other[0]
                        || other[0] + other[2] <= one[0]
                        || one[1] + one[3] <= other[1]
                        || other[1] + other[3] <= one[1];
                assertTrue(one == other || apart, Arrays.toString(one));
            }
        }
    }
}
