package inform.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.source.WarningPolicy.Choice;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
    private final SourceMap sources = new SourceMap();
    private final Diagnostics diagnostics = new Diagnostics(sources);
    private final SourceFile file = sources.add("game.inf", "one\ntwo\nthree\n".getBytes(UTF_8));

    @Test
    void aDiagnosticAndItsNotesAreLocated() {
        diagnostics.report(Problem.DUPLICATE_NAME, file.base() + 5, "Twice", new Note(file.base(), "first here"));
        Diagnostic error = diagnostics.all().get(0);
        assertEquals("game.inf:2:2: Twice [duplicate-name]", error.toString());
        assertEquals(1, error.notes().get(0).location().line());
        assertTrue(diagnostics.hasErrors());
    }

    @Test
    void hiddenWarningsAreCounted() {
        diagnostics.setPolicy(new WarningPolicy(false, false, true, Map.of()));
        warn(file.base());
        diagnostics.report(Problem.IGNORED_OPTION, file.base(), "shown");
        assertEquals(List.of(1, 1), List.of(diagnostics.warningCount(), diagnostics.suppressedCount()));
    }

    @Test
    void aChoiceForOneWarningBeatsTheSwitches() {
        diagnostics.setPolicy(new WarningPolicy(true, false, false, Map.of(Problem.OBSOLETE, Choice.ERROR)));
        warn(file.base());
        assertTrue(diagnostics.forbidsOutput());
        diagnostics.setPolicy(new WarningPolicy(false, true, false, Map.of(Problem.OBSOLETE, Choice.ON)));
        warn(file.base());
        assertEquals(1, diagnostics.warningCount());
    }

    @Test
    void aSilencedRegionCoversWhatItIncludesAndNothingElse() {
        diagnostics.setRegion(file.base() + 4, "obsolete", false);
        diagnostics.setRegion(file.base() + 8, "obsolete", true);
        SourceFile inside = sources.add("in.h", "in.h", new byte[1], file.base() + 5);
        SourceFile outside = sources.add("out.h", "out.h", new byte[1], file.base() + 9);
        List.of(file.base(), file.base() + 5, file.base() + 9, inside.base(), outside.base())
                .forEach(this::warn);
        assertEquals(List.of(file.base(), file.base() + 9, outside.base()), positions());
    }

    @Test
    void anErrorCannotBeSilenced() {
        diagnostics.setRegion(file.base(), "syntax", false);
        assertEquals(Problem.UNKNOWN_WARNING, diagnostics.all().get(0).problem());
    }

    @Test
    void theHundredthErrorEndsTheCompile() {
        for (int i = 1; i < Diagnostics.MAX_ERRORS; i++) {
            diagnostics.report(Problem.UNDEFINED_NAME, file.base(), "bad");
        }
        assertThrows(CompileAborted.class, () -> diagnostics.report(Problem.UNDEFINED_NAME, file.base(), "bad"));
        assertEquals(
                Problem.TOO_MANY_ERRORS,
                diagnostics.all().get(Diagnostics.MAX_ERRORS).problem());
    }

    @Test
    void sortingLeavesEarlierReportsAlone() {
        warn(9);
        int mark = diagnostics.mark();
        List.of(SourceMap.NOWHERE, 5, 2).forEach(this::warn);
        diagnostics.sortSince(mark);
        assertEquals(List.of(9, 2, 5, SourceMap.NOWHERE), positions());
    }

    @Test
    void onlyNearNamesAreSuggested() {
        List<String> names = List.of("lantern", "location", "x");
        assertEquals("location", Suggestions.closest("Loaction", names));
        assertEquals("lantern", Suggestions.closest("lanten", names));
        assertNull(Suggestions.closest("y", names));
        assertNull(Suggestions.closest("kitchen", names));
    }

    private void warn(int position) {
        diagnostics.report(Problem.OBSOLETE, position, "old");
    }

    private List<Integer> positions() {
        return diagnostics.all().stream().map(Diagnostic::position).toList();
    }
}
