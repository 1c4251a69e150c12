package inform.lsp;

import static inform.lsp.Editor.answer;
import static inform.lsp.Sample.GAME;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TypeHierarchyPrepareParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever has been typed, and however fast, every request gets an answer or a reason. */
class BrokenTextTest {
    private static final List<String> SCRAPS = List.of(
            "",
            "\"",
            "'",
            "[",
            "]",
            ";",
            ",",
            "{",
            "}",
            "(",
            "#Ifdef X;",
            "#Ifnot;",
            "#",
            "##",
            "@",
            "<",
            ".",
            "!",
            "\n",
            "Constant ",
            "Object ",
            "Class ",
            "Verb ",
            "Include ",
            "é",
            "😀",
            "\0",
            "#n$",
            "Constant A B; Constant B A;");

    @TempDir
    Path folder;

    @Test
    void randomEditsCauseNoFault() throws IOException {
        Random random = new Random(Long.getLong("seed", 1));
        try (Editor editor = Sample.openIn(folder)) {
            // Without the library each reading is quick, and there is even more that is wrong.
            String original = editor.text(GAME).replaceAll("Include.*", "Attribute light; Attribute static;");
            for (int round = 0; round < Integer.getInteger("rounds", 150); round++) {
                StringBuilder text = new StringBuilder(original);
                int place = 0;
                for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                    place = random.nextInt(text.length() + 1);
                    int end = random.nextInt(12) == 0 ? text.length() : place + random.nextInt(9);
                    text.replace(place, end, SCRAPS.get(random.nextInt(SCRAPS.size())));
                }
                editor.open(GAME, text.toString());
                askEverything(
                        editor, Editor.position(text.toString(), Math.min(text.length(), place + random.nextInt(4))));
            }
        }
    }

    private static void askEverything(Editor editor, Position place) {
        TextDocumentIdentifier id = editor.id(GAME);
        editor.diagnostics(GAME, any -> true);
        Range all = new Range(new Position(0, 0), new Position(999, 0));
        CallHierarchyItem call =
                new CallHierarchyItem("x", SymbolKind.Function, id.getUri(), all, new Range(place, place));
        for (CompletableFuture<?> question : List.of(
                editor.ask.definition(new DefinitionParams(id, place)),
                editor.ask.references(new ReferenceParams(id, place, new ReferenceContext(true))),
                editor.ask.hover(new HoverParams(id, place)),
                editor.ask.completion(new CompletionParams(id, place)),
                editor.ask.signatureHelp(new SignatureHelpParams(id, place)),
                editor.ask.documentSymbol(new DocumentSymbolParams(id)),
                editor.ask.prepareCallHierarchy(new CallHierarchyPrepareParams(id, place)),
                editor.ask.callHierarchyIncomingCalls(new CallHierarchyIncomingCallsParams(call)),
                editor.ask.callHierarchyOutgoingCalls(new CallHierarchyOutgoingCallsParams(call)),
                editor.ask.prepareTypeHierarchy(new TypeHierarchyPrepareParams(id, place)),
                editor.ask.foldingRange(new FoldingRangeRequestParams(id)),
                editor.ask.semanticTokensFull(new SemanticTokensParams(id)),
                editor.ask.codeAction(new CodeActionParams(id, all, new CodeActionContext(List.of()))),
                editor.ask.rename(new RenameParams(id, place, "fresh")),
                editor.server.getWorkspaceService().symbol(new WorkspaceSymbolParams("")))) {
            assertAnsweredOr(ResponseErrorCode.RequestFailed, question, editor.text(GAME));
        }
    }

    /** Returns whether it was answered. */
    private static boolean assertAnsweredOr(ResponseErrorCode allowed, CompletableFuture<?> question, String text) {
        try {
            answer(question);
            return true;
        } catch (CompletionException failure) {
            assertEquals(
                    allowed.getValue(),
                    ((ResponseErrorException) failure.getCause())
                            .getResponseError()
                            .getCode(),
                    () -> failure + " in\n" + text);
            return false;
        }
    }

    @Test
    void questionsAboutTextThatHasSinceChangedAreDropped() throws IOException {
        try (Editor editor = Sample.openIn(folder)) {
            List<CompletableFuture<Hover>> questions = new ArrayList<>();
            for (int edit = 0; edit < 100; edit++) {
                editor.type(GAME, "3 * ", "3 * 1 * ");
                questions.add(editor.ask.hover(new HoverParams(editor.id(GAME), editor.at(GAME, "‸LIMIT"))));
            }
            assertTrue(answer(questions.get(questions.size() - 1))
                    .getContents()
                    .getRight()
                    .getValue()
                    .contains("Value: 15"));
            assertTrue(questions.stream()
                    .anyMatch(each -> !assertAnsweredOr(ResponseErrorCode.ContentModified, each, "")));
            assertEquals(List.of(), editor.problems(GAME));
        }
    }
}
