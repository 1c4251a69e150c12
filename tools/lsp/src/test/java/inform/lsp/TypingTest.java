package inform.lsp;

import static inform.lsp.Editor.answer;
import static inform.lsp.Sample.GAME;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Help with text that is unsaved and broken. */
class TypingTest {
    private static Editor editor;
    private static String original;

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        editor = Sample.openIn(folder);
        original = editor.text(GAME);
        assertEquals(List.of(), editor.problems(GAME));
    }

    @AfterEach
    void undo() {
        editor.type(GAME, editor.text(GAME), original);
        assertEquals(List.of(), editor.problems(GAME));
    }

    @AfterAll
    static void close() throws IOException {
        editor.close();
    }

    private static Position type(String old, String marked) {
        int offset = editor.text(GAME).indexOf(old) + marked.indexOf('‸');
        editor.type(GAME, old, marked.replace("‸", ""));
        return Editor.position(editor.text(GAME), offset);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            has static;          | has static s‸               | shiny       | scale
            scale++;             | if (thing hasnt ‸           | light       | lamp
            scale++;             | give thing ~sh‸             | shiny       | short_name
            name 'lamp',         | name 'lamp', de‸            | description | deadflag
            scale++;             | lamp.‸                      | polish      | shiny
            scale++;             | if (thing provides p‸       | polish      | player
            scale++;             | if (thing ofclass ‸         | Cave        | hall
            Rub: <<Buff self>>;  | Ta‸                         | Take        | ``
            Rub: <<Buff self>>;  | Take, Re‸                   | Receive     | return
            scale++;             | if (action == ##‸           | Buff        | BuffSub
            scale++;             | <<Bu‸                       | Buff        | buffer
            -> Buff;             | -> B‸                       | Burn        | BurnSub
            * noun -> Buff;      | * mul‸                      | multiheld   | multiflag
            scale++;             | @pr‸                        | print_char  | print_ret_
            scale++;             | sc‸                         | scale       | ``
            scale++;             | obj‸                        | objectloop  | ``
            scale++;             | Ta‸                         | TakeSub     | Take
            scale++;             | print (t‸                   | the         | ``
            scale++;             | jump ‸; .out;               | out         | lamp
            scale++;             | #If‸                        | Ifndef      | ``
            Attribute shiny;     | Att‸                        | Attribute   | AttackSub
            "rat" hall;          | "rat" ce‸                   | cellar      | ``
            Include "Grammar";   | Include "Gr‸                | Grammar     | ``
            """)
    void completionKnowsItsPlace(String old, String typed, String offered, String withheld) {
        List<String> labels = completions(type(old, typed));
        assertTrue(labels.contains(offered), labels::toString);
        assertFalse(labels.contains(withheld), labels::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            print "The la‸mp.";
            ! the la‸
            if (thing == 'la‸
            """)
    void nothingIsOfferedInTextOrComments(String typed) {
        assertEquals(List.of(), completions(type("scale++;", typed)));
    }

    private static List<String> completions(Position place) {
        return answer(editor.ask.completion(new CompletionParams(editor.id(GAME), place)))
                .getRight()
                .getItems()
                .stream()
                .map(CompletionItem::getLabel)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Weigh(‸                       | Weigh(thing, scale) | 0
            Weigh(parent(lamp), (1 + ‸    | Weigh(thing, scale) | 1
            Weigh(lamp.polish(‸           | polish(cloth)       | 0
            parent(‸                      | parent(object)      | 0
            """)
    void signatures(String typed, String label, int argument) {
        SignatureHelp help =
                answer(editor.ask.signatureHelp(new SignatureHelpParams(editor.id(GAME), type("scale++;", typed))));
        assertEquals(label, help.getSignatures().get(0).getLabel());
        assertEquals(argument, help.getActiveParameter());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            = hall;         | = hlal;              | 39 hlal undefined-name          | Change to "hall"
            has static      | has statc            | 21 statc syntax                 | Change to "static"
            Rub:            | Rbu:                 | 19 Rbu undefined-name           | Change to "Rub"
            "Grammar"       | "Gramar"             | 41 "Gramar" missing-file        | Change to "Grammar"
            [ Initialise    | [ Initialize         | 39 Initialize undefined-name    | Change to "Initialise"
            description "A  | descripton "A        | 14 descripton misspelt-property | Change to "description"
            return scale    | Return scale         | 34 Return syntax                | Change to "return"
            "A hall.";      | "A hall."            | 14 "A hall." syntax             | Insert ';'
            3 * 5;          | 3 * 5                | 4 5 syntax                      | Insert ';'
            shiny; return   | shiny; cloth++ return| 17 return syntax                | Insert ';'
            LIMIT); ],      | LIMIT); ]            | 18 before missing-comma         | Insert ','
            "Not here."     | "Not " score         | 38 score syntax                 | Insert ','
            'lamp',         | 'lamp';              | 17 polish syntax                | Change the ';' before this to ','
            thing scale;    | thing scale spare;   | 27 spare unused-local           | Remove "spare"
            thing scale;    | thing scale spare;   | 27 spare unused-local           | Silence unused-local here
            return scale;   | rtrue; scale++; new_line; | 34 scale++; new_line; unreachable-code | Silence unreachable-code here
            """)
    void aQuickFixMendsItsProblem(String old, String typed, String problem, String title) {
        editor.type(GAME, old, typed);
        assertEquals(List.of(problem), editor.problems(GAME));
        List<CodeAction> fixes = fixesOnLine(Integer.parseInt(problem.split(" ")[0]));
        editor.apply(fixes.stream()
                .filter(fix -> fix.getTitle().equals(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        fixes.stream().map(CodeAction::getTitle).toList()))
                .getEdit());
        assertEquals(List.of(), editor.problems(GAME));
    }

    @Test
    void aLocalIsNotRemovedIfThatWouldShiftAnArgument() {
        editor.type(GAME, "thing scale;", "thing spare scale;");
        assertEquals(
                List.of(),
                fixesOnLine(27).stream()
                        .filter(fix -> fix.getTitle().startsWith("Remove"))
                        .toList());
    }

    private static List<CodeAction> fixesOnLine(int line) {
        Position start = new Position(line - 1, 0);
        return answer(editor.ask.codeAction(new CodeActionParams(
                        editor.id(GAME), new Range(start, start), new CodeActionContext(List.of()))))
                .stream()
                .map(Either::getRight)
                .toList();
    }

    @Test
    void namesBeyondAFatalErrorStillLeadSomewhere() {
        editor.type(GAME, "Attribute shiny;", "Attribute shiny; Include \"absent\";");
        assertEquals(List.of("9 \"absent\" missing-file"), editor.problems(GAME));
        assertEquals(
                List.of("game.inf:27 Weigh"),
                editor.show(answer(editor.ask.definition(
                                new DefinitionParams(editor.id(GAME), editor.at(GAME, "return ‸Weigh"))))
                        .getLeft()));
    }

    @Test
    void theBackEndsErrorsFollow() {
        editor.type(
                GAME,
                "Attribute shiny;",
                "Attribute shiny; Array one -> 32000; Array two -> 32000; Global g = one; Global h = two;");
        editor.diagnostics(
                GAME,
                found -> found.stream()
                        .anyMatch(each -> Either.forLeft("machine-limit").equals(each.getCode())));
    }
}
