package inform.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.driver.Analysis;
import inform.driver.Compiler;
import inform.model.NameIndex;
import inform.options.Options;
import inform.source.FileAccess;
import inform.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The front end alone, as an editor runs it. */
class AnalysisTest {
    /** Every name here, and nothing else, ends in an underscore. */
    private static final String NAMES = """
            Constant one_ = 1, two_ = one_ + 1; Default one_ 5; Constant gone_; Undef gone_;
            Attribute hot_; Attribute warm_ alias hot_; Property size_ 3; Property bulk_ alias size_;
            Property individual own_; Global count_ = two_; Global count_; Array list_ --> one_ later_;
            Fake_action Faked_; Lowstring low_ "low"; Stub Stubbed_ 1; Replace Swapped_ Original_;
            Class Room_(one_) with size_ 4, private secret_ 0, has hot_;
            Room_ hall_ "Hall" with name 'hall_' "lobby_", react_ [ x_; Take_, Faked_: x_ = self.Room_::size_; ];
            Object box_ "box" hall_ class Room_ has ~warm_;
            [ Swapped_; ];
            [ later_ a_ b_;
                #Ifdef one_; objectloop (a_ in hall_) give a_ hot_; #Endif;
                print (later_) b_, "@(one_) and @(one_)", #r$later_, #a$Take_, #g$count_, #n$word_;
                .again_; @jz a_ ?again_; @add b_ count_ -> a_; jump again_;
                <Take_ box_>; move box_ to hall_; string one_ "x"; return ##Faked_ + missing_;
            ];
            Verb 'take_' * hot_ 'off_' scope=later_ noun=later_ later_ -> Take_;
            Extend 'take_' * noun -> Take_;
            """;

    private static Analysis analyse(String main, String other) {
        FileAccess files =
                FileAccess.inMemory(Map.of("game.inf", main.getBytes(UTF_8), "other.h", other.getBytes(UTF_8)));
        return new Compiler().analyse(Options.of("game.inf"), files, null);
    }

    private static String textOf(NameIndex.Span span, Analysis analysis) {
        SourceFile file = analysis.sources().fileAt(span.start());
        return file.decode(span.start() - file.base(), span.end() - file.base());
    }

    @Test
    void everyUseOfANameHasItsSpan() {
        Analysis analysis = analyse(NAMES, "");
        int base = analysis.sources().files().get(0).base();
        List<String> written = Pattern.compile("\\w+_\\b")
                .matcher(NAMES)
                .results()
                .map(name -> name.group() + " at " + name.start())
                .toList();
        List<String> indexed = analysis.names().uses().stream()
                .map(use -> textOf(use.span(), analysis) + " at " + (use.span().start() - base))
                .filter(use -> !use.matches("(name|self) .*"))
                .toList();
        assertEquals(written, indexed);
    }

    @Test
    void localsOfOneNameAreToldApartAndFromGlobals() {
        String source = "Global x; [ A x; x++; ]; [ B x; .x; jump x; ]; [ Main; X = A() + B(); ];";
        Analysis analysis = analyse(source, "");
        NameIndex names = analysis.names();
        int base = analysis.sources().files().get(0).base();
        List<String> groups = new ArrayList<>();
        for (String use : List.of("X =", "x++", "x; ]; [ Main")) {
            groups.add(names.usesOf(names.useAt(base + source.indexOf(use)).referent()).stream()
                    .map(each -> (each.span().start() - base) + (names.declares(each) ? " declares" : ""))
                    .toList()
                    .toString());
        }
        assertEquals(List.of("[7 declares, 55]", "[14 declares, 17]", "[33 declares, 41]"), groups);
    }

    @Test
    void textThatIsPassedOverIsListed() {
        Analysis analysis = analyse(
                "Replace A; Include \"other\"; #Ifdef NO; one; #Ifnot; [ A; ]; #Endif; [ Main; ];",
                "System_file; [ A two; ];");
        assertEquals(
                List.of("two; ", " one; "),
                analysis.names().inactive().stream()
                        .map(span -> textOf(span, analysis))
                        .toList());
    }

    @Test
    void aBrokenProgramIsReadAsFarAsItCanBe() {
        Analysis analysis = analyse("[ A; if ( ]; Constant KEPT; Include \"absent\";", "");
        assertEquals(2, analysis.diagnostics().size(), analysis.diagnostics().toString());
        assertTrue(analysis.program().symbols().find("KEPT").isDefined());
        assertNull(new Compiler()
                .analyse(Options.of("absent"), FileAccess.inMemory(Map.of()), null)
                .program());
    }

    @Test
    void editingOneFileLeavesThePositionsInAnother() {
        String other = "Constant THERE;";
        assertEquals(
                analyse("Include \"other\";", other)
                        .program()
                        .symbols()
                        .find("THERE")
                        .position(),
                analyse("Constant MORE; Include \"other\"; [ Main; ];", other)
                        .program()
                        .symbols()
                        .find("THERE")
                        .position());
    }

    @Test
    void unwantedWorkIsAbandoned() {
        Compiler.Progress impatient = new Compiler.Progress() {
            private boolean started;

            @Override
            public void stageStarted(String stage) {
                assertEquals("parse", stage);
                started = true;
            }

            @Override
            public boolean isCancelled() {
                return started;
            }
        };
        FileAccess files = FileAccess.inMemory(Map.of("game.inf", NAMES.getBytes(UTF_8)));
        assertThrows(
                CancellationException.class, () -> new Compiler().analyse(Options.of("game.inf"), files, impatient));
    }
}
