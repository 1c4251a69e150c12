package inform.lsp.protocol;

import inform.lsp.feature.Calls;
import inform.lsp.feature.Classes;
import inform.lsp.feature.Colours;
import inform.lsp.feature.Completions;
import inform.lsp.feature.Folds;
import inform.lsp.feature.Hovers;
import inform.lsp.feature.Navigation;
import inform.lsp.feature.Outlines;
import inform.lsp.feature.QuickFixes;
import inform.lsp.feature.Rename;
import inform.lsp.feature.Signatures;
import inform.lsp.project.Project;
import inform.lsp.text.Document;
import inform.lsp.text.Documents;
import inform.lsp.text.Span;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.TypeHierarchyPrepareParams;
import org.eclipse.lsp4j.TypeHierarchySubtypesParams;
import org.eclipse.lsp4j.TypeHierarchySupertypesParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Takes the messages about a document, and hands each request to its feature. */
final class TextService implements TextDocumentService {
    private final Documents documents;
    private final Project project;
    private final Scheduler scheduler;
    private final Questions ask;

    TextService(Documents documents, Project project, Scheduler scheduler) {
        this.documents = documents;
        this.project = project;
        this.scheduler = scheduler;
        this.ask = new Questions(documents, project, scheduler);
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem opened = params.getTextDocument();
        documents.open(opened.getUri(), opened.getVersion(), opened.getText());
        scheduler.change(Project::filesChanged);
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        Document document = documents.opened(params.getTextDocument().getUri());
        if (document != null) {
            for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
                document = document.edited(
                        change.getRange(),
                        change.getText(),
                        params.getTextDocument().getVersion());
            }
            documents.put(document);
            scheduler.edited();
        }
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        scheduler.change(Project::filesChanged);
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        documents.close(params.getTextDocument().getUri());
        scheduler.change(Project::filesChanged);
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return ask.at(params, cursor -> Either.forLeft(Navigation.definitions(cursor)));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean withDeclarations =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return ask.at(params, cursor -> Navigation.references(project, cursor, withDeclarations));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return ask.at(params, Navigation::highlights);
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return ask.at(params, Hovers::at);
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return ask.whileTyping(params, cursor -> Either.forRight(Completions.at(cursor)));
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return ask.whileTyping(params, Signatures::at);
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return ask.about(
                params.getTextDocument().getUri(),
                (reading, document) -> Outlines.of(reading, document).stream()
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList());
    }

    @Override
    public CompletableFuture<List<CallHierarchyItem>> prepareCallHierarchy(CallHierarchyPrepareParams params) {
        return ask.at(params, Calls::prepare);
    }

    @Override
    public CompletableFuture<List<CallHierarchyIncomingCall>> callHierarchyIncomingCalls(
            CallHierarchyIncomingCallsParams params) {
        return ask.at(
                params.getItem().getUri(), params.getItem().getSelectionRange().getStart(), Calls::incoming);
    }

    @Override
    public CompletableFuture<List<CallHierarchyOutgoingCall>> callHierarchyOutgoingCalls(
            CallHierarchyOutgoingCallsParams params) {
        return ask.at(
                params.getItem().getUri(), params.getItem().getSelectionRange().getStart(), Calls::outgoing);
    }

    @Override
    public CompletableFuture<List<TypeHierarchyItem>> prepareTypeHierarchy(TypeHierarchyPrepareParams params) {
        return ask.at(params, Classes::prepare);
    }

    @Override
    public CompletableFuture<List<TypeHierarchyItem>> typeHierarchySupertypes(TypeHierarchySupertypesParams params) {
        return ask.at(
                params.getItem().getUri(), params.getItem().getSelectionRange().getStart(), Classes::above);
    }

    @Override
    public CompletableFuture<List<TypeHierarchyItem>> typeHierarchySubtypes(TypeHierarchySubtypesParams params) {
        return ask.at(
                params.getItem().getUri(), params.getItem().getSelectionRange().getStart(), Classes::below);
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return ask.aboutTextAlone(params.getTextDocument().getUri(), Folds::of);
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return ask.about(
                params.getTextDocument().getUri(),
                (reading, document) -> Colours.of(reading, document.span(0, document.length())));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensRange(SemanticTokensRangeParams params) {
        return ask.about(
                params.getTextDocument().getUri(),
                (reading, document) -> Colours.of(reading, spanOf(document, params.getRange())));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return ask.at(params, cursor -> Either3.forSecond(new Rename(project, cursor).prepare()));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return ask.at(params, cursor -> new Rename(project, cursor).to(params.getNewName()));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return ask.about(
                params.getTextDocument().getUri(),
                (reading, document) -> QuickFixes.within(reading, spanOf(document, params.getRange())).stream()
                        .map(Either::<Command, CodeAction>forRight)
                        .toList());
    }

    private static Span spanOf(Document document, Range range) {
        return document.span(document.offsetOf(range.getStart()), document.offsetOf(range.getEnd()));
    }
}
