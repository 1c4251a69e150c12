package inform.compiler.inter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import inform.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Inform's own tool asks of a file, beyond what its manual says. */
class InterWriterTest {
    private static final String NAME = "test.intert";
    private static final Pattern TEXT = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"");
    private static final Pattern OUR_ANNOTATION = Pattern.compile(" __(?!translation|fake_action)");

    @TempDir
    Path folder;

    @Test
    void aGameIsWrittenAsInformReadsIt() {
        String game = Checkout.example("bakery.inf").toString();
        String inter = Compiles.text(Compiles.fromDisk(List.of("--target=inter", "+/usr/share/inform6/library", game)));
        assertLoadable(inter);
        assertFalse(inter.contains("\tsplat "), "its versions disagree on how a splat is written");
    }

    @Test
    void theFirstReleasesInterStillCompilesAndCanBeBroughtUpToDate() throws IOException {
        String released =
                Files.readString(Checkout.root().resolve("tools/compiler/src/test/resources/version-1/harbour.intert"));
        String rewritten = Compiles.text(Compiles.compile(NAME, released, "--target=inter"));
        assertLoadable(rewritten);
        for (String inter : List.of(released, rewritten)) {
            assertEquals(
                    "dinghy 3 moored\nketch 9\nrow", Compiles.play(Compiles.compile(NAME, inter), folder, List.of()));
        }
    }

    @Test
    void standardPrimitivesServeWhereTheyCan() throws IOException {
        String source = """
                Attribute wet; Attribute torn; Class Gear; Object boat "boat"; Gear -> net "net" has torn;
                [ Main x;
                    give net wet ~torn;
                    objectloop (x in boat) if (x has torn or wet && x hasnt torn) print (name) x;
                    objectloop (x ofclass Gear && x in boat) print (The) x;
                    switch (random(2, 2)) { 1 to 3: print "!"; }
                ];
                [ CDefArt x; print "-", (object) x; ];
                """;
        String inter = Compiles.text(Compiles.compile("test.inf", source, "--target=inter"));
        assertFalse(inter.contains("primitive "), inter);
        assertEquals("net-net!", Compiles.play(Compiles.compile(NAME, inter), folder, List.of()));
    }

    @Test
    void textsKeepTheirOrder() throws IOException {
        String source = "[ Early; return \"b\"; ]; Array late --> \"a, a\" 0; [ Main; print late-->0 - Early() > 0; ];";
        String inter = Compiles.text(Compiles.compile("test.inf", source, "--target=inter"));
        assertEquals("1", Compiles.play(Compiles.compile(NAME, inter), folder, List.of()));
    }

    private static void assertLoadable(String inter) {
        for (String line :
                inter.substring(inter.indexOf("package main")).lines().toList()) {
            String bare = TEXT.matcher(line).replaceAll(text -> text.group().contains(",") ? "COMMA" : "");
            assertFalse(line.isEmpty(), "a blank line ends a package");
            assertFalse(OUR_ANNOTATION.matcher(bare).find(), line);
            assertFalse(bare.contains("{") && bare.contains("COMMA"), line);
            assertFalse(bare.matches("\t(permission for|propertyvalue \\S+ of) /.*"), line);
        }
    }
}
