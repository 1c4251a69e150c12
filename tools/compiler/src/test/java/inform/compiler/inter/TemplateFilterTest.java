package inform.compiler.inter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inform.driver.Result;
import inform.source.Diagnostic;
import inform.source.Problem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Templates as the compiler meets them: given, or included. */
class TemplateFilterTest {
    @TempDir
    Path folder;

    @Test
    void optionsSupplyNumberValuesAndCommands() throws IOException {
        String template = "{-! A comment.}[ Main; print {N} + (+ number of  frogs +); {-say:ribbit}\n];";
        Result result = Compiles.compile(
                "pond.i6t",
                template,
                "--plugin-option=i6t.N=4",
                "--plugin-option=i6t.value.number of frogs=30",
                "--plugin-option=i6t.command.say=print \" {argument}\";");
        assertEquals("34 ribbit", Compiles.play(result, folder, List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16"})
    void anIncludedKitSectionIsDecodedAsSourceIs(String charset) throws IOException {
        String section =
                "Cafes.\n\n@h Greeting.\nThis (+ is only talk.\n\n=\n[ Greet; print \"café\"; ];\n\n@ The end.\n";
        Map<String, byte[]> files = Map.of(
                "game.inf", "Include \"Cafes.i6t\"; [ Main; Greet(); ];".getBytes(StandardCharsets.UTF_8),
                "Cafes.i6t", section.getBytes(charset));
        assertEquals("café", Compiles.play(Compiles.compile(files, "game.inf"), folder, List.of()));
    }

    @Test
    void laterMessagesPointIntoTheTemplate() {
        String template = "{-! Two\nlines.} [ Main;\n{-lines} print missing;\n];";
        Result result = Compiles.compile("game.i6t", template, "--plugin-option=i6t.command.lines=\n\n\n");
        assertEquals("game.i6t:3:16", result.diagnostics().get(0).location().toString());
    }

    @Test
    void eachUnknownEscapeIsOneErrorAtItsLine() {
        Result result = Compiles.compile("game.i6t", "[ Main;\n{-mystery}\nprint (+ riddle +);\n];");
        assertEquals(Set.of(2, 3), Compiles.errors(result).keySet());
        assertEquals(
                List.of(Problem.BAD_TEMPLATE, Problem.BAD_TEMPLATE),
                result.diagnostics().stream().map(Diagnostic::problem).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"i6t.N=-1", "i6t.colour=red"})
    void aBadOptionIsRefused(String option) {
        Result result = Compiles.compile("game.i6t", "[ Main; ];", "--plugin-option=" + option);
        assertEquals(Problem.BAD_OPTION, result.diagnostics().get(0).problem());
    }
}
