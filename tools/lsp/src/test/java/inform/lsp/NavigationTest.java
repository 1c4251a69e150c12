package inform.lsp;

import static inform.lsp.Editor.answer;
import static inform.lsp.Sample.GAME;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.TypeHierarchyPrepareParams;
import org.eclipse.lsp4j.TypeHierarchySubtypesParams;
import org.eclipse.lsp4j.TypeHierarchySupertypesParams;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The answers that only read a game. */
class NavigationTest {
    private static Editor editor;

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        editor = Sample.openIn(folder);
        // The hint on dead code shows that the full compile is done.
        editor.diagnostics(GAME, found -> !found.isEmpty());
    }

    @AfterAll
    static void close() throws IOException {
        editor.close();
    }

    private static List<String> definitions(String place) {
        return editor.show(answer(editor.ask.definition(new DefinitionParams(editor.id(GAME), editor.at(GAME, place))))
                .getLeft());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            return We‸igh         | game.inf:27 Weigh
            LIMIT‸)               | game.inf:4 LIMIT
            ‸scale++              | game.inf:27 scale
            Weigh(‸thing, 0)      | game.inf:27 thing
            = ‸Weigh(thing, 0)    | game.inf:27 Weigh
            lamp.‸polish          | game.inf:17 polish
            <<‸Buff               | game.inf:43 BuffSub
            [ ‸BuffSub            | game.inf:44 Buff
            '‸buff'               | game.inf:44 buff
            ‸Rub:                 | verblib.h:\\d+ RubSub
            has ‸static           | linklpa.h:\\d+ static
            Replace ‸JumpSub      | game.inf:38 JumpSub, verblib.h:\\d+ JumpSub
            [ ‸JumpSub            | verblib.h:\\d+ JumpSub
            Include "Ver‸bLib"    | `verblib.h:1 `
            ‸return scale         | ``
            """)
    void definition(String place, String expected) {
        String found = String.join(", ", definitions(place));
        assertTrue(found.matches(expected), found);
    }

    @Test
    void referencesTakeInInactivePartsAndBothHalvesOfAnAction() {
        assertEquals(List.of("game.inf:17 Weigh", "game.inf:32 Weigh"), references("[ ‸Weigh", false));
        assertEquals(
                List.of("game.inf:43 BuffSub", "game.inf:19 Buff", "game.inf:44 Buff"), references("<<‸Buff", true));
        assertEquals(
                4,
                answer(editor.ask.documentHighlight(
                                new DocumentHighlightParams(editor.id(GAME), editor.at(GAME, "‸scale++"))))
                        .size());
    }

    private static List<String> references(String place, boolean withDeclaration) {
        return editor.show(answer(editor.ask.references(
                new ReferenceParams(editor.id(GAME), editor.at(GAME, place), new ReferenceContext(withDeclaration)))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '¬', textBlock = """
            ‸LIMIT)       | ```inform6 ! How many may be carried. Constant LIMIT = 3 \\* 5; ```.*Value: 15 \\(\\$F\\)
            return ‸Weigh | ```inform6 ! Says how \\*heavy\\* a thing is. \\[ Weigh thing scale; ```.* [1-9]\\d* bytes
            ‸polish [     | .*polish \\[ cloth;.* [1-9]\\d* bytes
            ‸Forgotten()  | .*nothing can call it
            ‸lamp.        | .*Object -> lamp "brass lamp".*Starts in hall
            <<‸Buff       | .*\\[ BuffSub;.*Action number \\d+.*
            ‸scale++      | .*Local variable
            '‸buff'       | .*-> Buff;.*Verb
            """)
    void hover(String place, String expected) {
        String text = hoverAt(place).getContents().getRight().getValue().replace('\n', ' ');
        assertTrue(text.matches(expected), text);
    }

    @Test
    void aCommentHasNoHover() {
        assertNull(hoverAt("How ‸many"));
    }

    private static Hover hoverAt(String place) {
        return answer(editor.ask.hover(new HoverParams(editor.id(GAME), editor.at(GAME, place))));
    }

    @Test
    void theOutlineHasTheObjectTree() {
        List<DocumentSymbol> top = answer(editor.ask.documentSymbol(new DocumentSymbolParams(editor.id(GAME)))).stream()
                .map(Either::getRight)
                .toList();
        assertEquals(
                "Story Headline LIMIT shiny Room Cave hall(description lamp(name polish before wick) rat) cellar Weigh"
                        + " Forgotten JumpSub Initialise BuffSub 'buff'",
                tree(top));
        assertTrue(editor.textIn(GAME, top.get(6).getRange()).endsWith("\"wick\";"));
    }

    private static String tree(List<DocumentSymbol> symbols) {
        return symbols.stream()
                .map(each ->
                        each.getName() + (each.getChildren().isEmpty() ? "" : "(" + tree(each.getChildren()) + ")"))
                .collect(Collectors.joining(" "));
    }

    @Test
    @SuppressWarnings("deprecation")
    void workspaceSymbolsComeBestFirst() {
        // The two kinds of symbol look alike in JSON.
        List<String> names = answer(editor.server.getWorkspaceService().symbol(new WorkspaceSymbolParams("buff")))
                .map(
                        old -> old.stream().map(SymbolInformation::getName),
                        fresh -> fresh.stream().map(WorkspaceSymbol::getName))
                .toList();
        assertEquals("BuffSub", names.get(0));
        assertTrue(names.contains("buffer"), names::toString);
    }

    @Test
    void callsGoThroughMessagesAndActions() {
        CallHierarchyItem item = answer(editor.ask.prepareCallHierarchy(
                        new CallHierarchyPrepareParams(editor.id(GAME), editor.at(GAME, "return ‸Weigh"))))
                .get(0);
        List<String> chain = new ArrayList<>();
        for (int step = 0; step < 3; step++) {
            List<CallHierarchyIncomingCall> callers =
                    answer(editor.ask.callHierarchyIncomingCalls(new CallHierarchyIncomingCallsParams(item)));
            callers.forEach(caller -> chain.add(caller.getFrom().getName()));
            item = callers.get(0).getFrom();
        }
        assertEquals(List.of("lamp.polish", "BuffSub", "lamp.before", "'buff'"), chain);
        assertEquals(
                List.of("BuffSub"),
                answer(editor.ask.callHierarchyOutgoingCalls(new CallHierarchyOutgoingCallsParams(item))).stream()
                        .map(call -> call.getTo().getName())
                        .toList());
    }

    @Test
    void classesHaveAncestorsAndMembers() {
        TypeHierarchyItem cave = answer(editor.ask.prepareTypeHierarchy(
                        new TypeHierarchyPrepareParams(editor.id(GAME), editor.at(GAME, "‸Cave hall"))))
                .get(0);
        assertEquals(
                List.of("Room"),
                names(answer(editor.ask.typeHierarchySupertypes(new TypeHierarchySupertypesParams(cave)))));
        assertEquals(
                List.of("hall"),
                names(answer(editor.ask.typeHierarchySubtypes(new TypeHierarchySubtypesParams(cave)))));
    }

    private static List<String> names(List<TypeHierarchyItem> items) {
        return items.stream().map(TypeHierarchyItem::getName).toList();
    }

    @Test
    void folds() {
        assertEquals(
                List.of("13-14", "15-21", "18-20", "27-35", "28-29", "31-32"),
                answer(editor.ask.foldingRange(new FoldingRangeRequestParams(editor.id(GAME)))).stream()
                        .map(fold -> (fold.getStartLine() + 1) + "-" + (fold.getEndLine() + 1))
                        .toList());
    }

    @Test
    void semanticTokensKnowEachNameAndDimWhatCannotRun() {
        List<String> all = colours(editor, GAME);
        for (String expected : List.of(
                "LIMIT variable declaration readonly",
                "static enumMember defaultLibrary",
                "Cave class",
                "cloth parameter declaration",
                "Rub event",
                "give keyword",
                "scale = Weigh(thing, 0); comment inactive",
                "Forgotten function dead")) {
            assertTrue(all.contains(expected), () -> expected + " is not in " + all);
        }
        assertFalse(all.contains("Weigh function dead"));
    }

    /** Each token as its text, type and modifiers. */
    static List<String> colours(Editor editor, String name) {
        SemanticTokensLegend legend =
                editor.capabilities.getSemanticTokensProvider().getLegend();
        List<Integer> data = answer(editor.ask.semanticTokensFull(new SemanticTokensParams(editor.id(name))))
                .getData();
        List<String> found = new ArrayList<>();
        int line = 0;
        int column = 0;
        for (int at = 0; at < data.size(); at += 5) {
            line += data.get(at);
            column = data.get(at + 1) + (data.get(at) == 0 ? column : 0);
            Range range = new Range(new Position(line, column), new Position(line, column + data.get(at + 2)));
            StringBuilder token = new StringBuilder(
                    editor.textIn(name, range) + " " + legend.getTokenTypes().get(data.get(at + 3)));
            for (int bit = 0; bit < legend.getTokenModifiers().size(); bit++) {
                token.append(
                        (data.get(at + 4) >> bit & 1) == 0
                                ? ""
                                : " " + legend.getTokenModifiers().get(bit));
            }
            found.add(token.toString());
        }
        return found;
    }
}
