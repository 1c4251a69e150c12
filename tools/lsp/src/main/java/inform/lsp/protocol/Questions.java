package inform.lsp.protocol;

import inform.lsp.feature.Cursor;
import inform.lsp.project.Project;
import inform.lsp.project.Reading;
import inform.lsp.text.Document;
import inform.lsp.text.Documents;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Ties each request to the text that the client had when it asked. */
record Questions(Documents documents, Project project, Scheduler scheduler) {
    <T> CompletableFuture<T> about(String uri, BiFunction<Reading, Document, T> question) {
        Document document = document(uri);
        return scheduler.ask(
                () -> documents.find(document.path()) != document,
                () -> question.apply(project.readingOf(document.path()), document));
    }

    <T> CompletableFuture<T> at(String uri, Position position, Function<Cursor, T> question) {
        return about(
                uri, (reading, document) -> question.apply(new Cursor(reading, document, document.offsetOf(position))));
    }

    <T> CompletableFuture<T> at(TextDocumentPositionParams place, Function<Cursor, T> question) {
        return at(place.getTextDocument().getUri(), place.getPosition(), question);
    }

    /** For what is asked in the middle of a word, when an earlier reading is both quicker and less broken. */
    <T> CompletableFuture<T> whileTyping(TextDocumentPositionParams place, Function<Cursor, T> question) {
        Document document = document(place.getTextDocument().getUri());
        Reading known = project.known(document.path());
        return known == null
                ? at(place, question)
                : scheduler.prompt(
                        () -> question.apply(new Cursor(known, document, document.offsetOf(place.getPosition()))));
    }

    <T> CompletableFuture<T> aboutTextAlone(String uri, Function<Document, T> question) {
        Document document = document(uri);
        return scheduler.prompt(() -> question.apply(document));
    }

    private Document document(String uri) {
        Document document = documents.named(uri);
        if (document == null) {
            throw new ResponseErrorException(new ResponseError(
                    ResponseErrorCode.InvalidParams, "This is neither open nor a readable file: " + uri, null));
        }
        return document;
    }
}
