package inform.lsp;

import static inform.lsp.Editor.answer;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a rename changes, and what it refuses. */
class RenameTest {
    private static final String GAME = "game.inf";

    @TempDir
    Path folder;

    private static WorkspaceEdit rename(Editor editor, String name, String place, String to) {
        return answer(editor.ask.rename(new RenameParams(editor.id(name), editor.at(name, place), to)));
    }

    /** Each § is the name, and should change; each "old" should stay. The rename begins at the first §. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Constant §; [ A; print "old", 'old', §; ]; ! old
            Global §; [ A old; old++; ]; [ B; .old; §++; jump old; ];
            [ A §; §++; #Ifdef NO; §--; .old; @jz § ?old; #Endif; ]; [ B old; old++; ];
            [ A old; .§; jump §; #Ifdef NO; @jz old ?~§; jump §; #Endif; ];
            Replace § Former; [ §; ]; [ §; Former(); ];
            Constant §; #Ifndef §; Constant § 2; #Endif; #Iftrue § == 1; Array a --> §; #Endif;
            Constant § 1; Undef §; Constant § 2; [ A; string § "x"; print "@(§) old"; #Ifdef NO; "@(§)"; #Endif; ];
            Verb 'old' * -> §; Global old; [ §Sub; <§>; return ##§ + #a$§ + §__A + old; ];
            Verb 'aa' * -> §; [ §Sub; ]; #Ifdef NO; Object o with p [; §, Take: <<§ old>>; switch (1) { old: ; } ]; #Endif;
            Fake_action §; Object o with p [; §: return ##§; ];
            Attribute §; #Ifdef NO; Object o has ~§; Verb 'aa' * § -> old; [ A; give o §; @old 1; ]; #Endif;
            Object o with § 1; #Ifdef NO; Class C with § [; return self.§ + o.&§; ], q [ old; return o.old; ]; #Endif;
            Class §; § one; #Ifdef NO; § two; Object three class §; #Endif;
            #Ifndef NO; [ A §; #Ifnot; [ A § other; #Endif; return §; ];
            [ §; ]; [ A old; old = = 1; ]; [ B; if ( §(); ];
            """)
    void changesJustTheName(String marked) throws IOException {
        String source = marked + "\n[ Main; ];";
        String before = marked.substring(0, marked.indexOf('§'));
        try (Editor editor = new Editor(folder)) {
            editor.open(GAME, source.replace("§", "old"));
            editor.apply(rename(editor, GAME, before + "‸old", "fresh"));
            assertEquals(source.replace("§", "fresh"), editor.text(GAME));
        }
    }

    @ParameterizedTest
    @CsvSource({"ShineSub", "Shine"})
    void anActionCanBeRenamedFromItsRoutine(String to) throws IOException {
        try (Editor editor = Sample.openIn(folder)) {
            String expected = editor.text(GAME).replace("Buff", "Shine");
            editor.apply(rename(editor, GAME, "[ ‸BuffSub", to));
            assertEquals(expected, editor.text(GAME));
        }
    }

    @Test
    void everyGameThatSharesAFileIsKeptWhole() throws IOException {
        Editor.write(folder, "a.inf", "Include \"shared\"; #Ifdef NO; Include \"unread\"; #Endif; [ Main; Old(); ];");
        Editor.write(folder, "b.inf", "Include \"shared\"; Global taken; [ Main; taken = Old(); ];");
        Editor.write(folder, "c.inf", "[ Old; ]; [ Main; Old(); ];");
        Editor.write(folder, "shared.h", "[ Old; ];");
        Editor.write(folder, "unread.h", "[ More; Old(); ];");
        try (Editor editor = new Editor(folder)) {
            editor.open("a.inf");
            assertRefused("b.inf, line 1", () -> rename(editor, "a.inf", "‸Old", "taken"));
            assertEquals(
                    List.of("a.inf", "b.inf", "shared.h", "unread.h"),
                    rename(editor, "a.inf", "‸Old", "Fresh").getChanges().keySet().stream()
                            .map(editor::nameOf)
                            .sorted()
                            .toList());
        }
    }

    @Test
    void whatIsNotTheAuthorsOrWouldClashIsRefused() throws IOException {
        String cases = """
                has ‸static    | fresh        | the library's
                [ ‸Initialise  | fresh        | the library's
                [ ‸JumpSub     | fresh        | the library's
                ‸Rub:          | fresh        | the library's
                give ‸self     | fresh        | the library's
                '‸buff'        | fresh        | dictionary word
                ‸return scale  | fresh        | no name here
                [ ‸Weigh       | LAMP         | in use already
                [ ‸Weigh       | METRIC       | in use already
                [ ‸Weigh       | Amusing      | in use already
                <<‸Buff        | Take         | in use already
                [ ‸Weigh       | cloth        | would hide
                [ ‸cloth       | LIMIT        | would hide
                ‸scale++       | thing        | in use already
                [ ‸Weigh       | CDefArt      | in use already
                [ ‸Weigh       | random       | meaning of its own
                [ ‸Weigh       | two words    | letters, digits
                -> ‸lamp       | with         | would not compile
                Attribute ‸shiny | has        | would
                """;
        try (Editor editor = Sample.openIn(folder)) {
            for (String row : cases.lines().toList()) {
                String[] cells = row.split(" *\\| *");
                assertRefused(cells[2], () -> rename(editor, GAME, cells[0], cells[1]));
            }
            assertRefused(
                    "the library's",
                    () -> answer(editor.ask.prepareRename(
                            new PrepareRenameParams(editor.id(GAME), editor.at(GAME, "has ‸static")))));
        }
    }

    @ParameterizedTest
    @CsvSource({"‸Main", "‸PrintShortName", "‸_vararg_count", "‸DEBUG"})
    void aNameThatTheCompilerLooksForIsRefused(String place) throws IOException {
        try (Editor editor = new Editor(folder)) {
            editor.open(GAME, "!% -G\n[ PrintShortName _vararg_count; ]; [ Main; #Ifdef DEBUG; #Endif; ];");
            assertRefused("the compiler", () -> rename(editor, GAME, place, "fresh"));
        }
    }

    private static void assertRefused(String words, Runnable request) {
        String reason = assertThrows(CompletionException.class, request::run, words)
                .getCause()
                .getMessage();
        assertTrue(reason.contains(words), reason + ", and not " + words);
    }
}
