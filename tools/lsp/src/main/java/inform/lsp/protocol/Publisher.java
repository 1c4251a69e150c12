package inform.lsp.protocol;

import inform.lsp.feature.Problems;
import inform.lsp.project.Reading;
import inform.lsp.text.Document;
import inform.lsp.text.Documents;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Tells the client what it has not asked for: diagnostics above all. */
final class Publisher {
    private final Documents documents;
    private Map<String, PublishDiagnosticsParams> published = new HashMap<>();
    private volatile @Nullable LanguageClient client;
    private volatile boolean canRecolour;

    Publisher(Documents documents) {
        this.documents = documents;
    }

    void connect(LanguageClient connected) {
        client = connected;
    }

    void allowRecolouring() {
        canRecolour = true;
    }

    /** A file that several games share gets the diagnostics of each. Only what has changed is sent. */
    void publish(List<Reading> readings, BooleanSupplier stale) {
        Map<Document, Set<Diagnostic>> found = new LinkedHashMap<>();
        documents.opened().forEach(document -> found.put(document, new LinkedHashSet<>()));
        for (Reading reading : readings) {
            Problems.of(reading)
                    .forEach((document, problems) -> found.computeIfAbsent(document, first -> new LinkedHashSet<>())
                            .addAll(problems));
        }
        LanguageClient to = client;
        if (to == null || stale.getAsBoolean()) {
            return;
        }
        Map<String, PublishDiagnosticsParams> now = new LinkedHashMap<>();
        found.forEach((document, problems) -> now.put(
                document.uri(),
                new PublishDiagnosticsParams(document.uri(), List.copyOf(problems), document.version())));
        published.keySet().stream()
                .filter(uri -> !now.containsKey(uri))
                .forEach(uri -> to.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
        now.values().stream()
                .filter(each -> !each.equals(published.get(each.getUri())))
                .forEach(to::publishDiagnostics);
        published = now;
    }

    /** An edit in one file can change the colours of another, and so can a full compile. */
    void recolour() {
        LanguageClient to = client;
        if (to != null && canRecolour) {
            to.refreshSemanticTokens();
        }
    }

    void reportFault(Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        LanguageClient to = client;
        if (to != null) {
            to.logMessage(new MessageParams(MessageType.Error, "A fault in i6-lsp; please report it: " + trace));
        }
    }
}
