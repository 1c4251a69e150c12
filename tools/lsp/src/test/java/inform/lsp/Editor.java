package inform.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import inform.lsp.protocol.InformServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A scripted client, which talks to a server of its own through pipes. A place is given as text with ‸ at the cursor. */
final class Editor implements LanguageClient, AutoCloseable {
    private static final int PATIENCE_SECONDS = 60;

    private final Path folder;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Integer> versions = new HashMap<>();
    private final Map<String, PublishDiagnosticsParams> published = new HashMap<>();
    private final List<String> faults = new CopyOnWriteArrayList<>();
    private final List<Pipe> pipes;
    final LanguageServer server;
    final TextDocumentService ask;
    final ServerCapabilities capabilities;

    Editor(Path folder) throws IOException {
        this(folder, "null");
    }

    Editor(Path folder, String settings) throws IOException {
        this.folder = folder.toRealPath();
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        pipes = List.of(up, down);
        InformServer inner = new InformServer();
        Launcher<LanguageClient> serving = LSPLauncher.createServerLauncher(
                inner, Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink()), threads, null);
        inner.connect(serving.getRemoteProxy());
        serving.startListening();
        Launcher<LanguageServer> asking = LSPLauncher.createClientLauncher(
                this, Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()), threads, null);
        asking.startListening();
        server = asking.getRemoteProxy();
        ask = server.getTextDocumentService();
        InitializeParams start = new InitializeParams();
        start.setCapabilities(new ClientCapabilities());
        start.setWorkspaceFolders(
                List.of(new WorkspaceFolder(this.folder.toUri().toString(), "project")));
        start.setInitializationOptions(JsonParser.parseString(settings));
        capabilities = answer(server.initialize(start)).getCapabilities();
    }

    static <T> T answer(CompletableFuture<T> question) {
        return question.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    static void write(Path folder, String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    String uri(String name) {
        return folder.resolve(name).toUri().toString();
    }

    TextDocumentIdentifier id(String name) {
        return new TextDocumentIdentifier(uri(name));
    }

    /** The buffer's, or else the file's. */
    String text(String name) {
        try {
            return texts.containsKey(name) ? texts.get(name) : Files.readString(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void open(String name) {
        open(name, text(name));
    }

    void open(String name, String text) {
        texts.put(name, text);
        ask.didOpen(new DidOpenTextDocumentParams(
                new TextDocumentItem(uri(name), "inform6", versions.merge(name, 1, Integer::sum), text)));
    }

    void close(String name) {
        texts.remove(name);
        ask.didClose(new DidCloseTextDocumentParams(id(name)));
    }

    /** Changes the first appearance of some text. */
    void type(String name, String old, String replacement) {
        edit(name, new TextEdit(new Range(at(name, "‸" + old), at(name, old + "‸")), replacement));
    }

    private void edit(String name, TextEdit edit) {
        if (!texts.containsKey(name)) {
            open(name);
        }
        String text = text(name);
        Range range = edit.getRange();
        texts.put(
                name,
                text.substring(0, offset(text, range.getStart()))
                        + edit.getNewText()
                        + text.substring(offset(text, range.getEnd())));
        ask.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri(name), versions.merge(name, 1, Integer::sum)),
                List.of(new TextDocumentContentChangeEvent(range, edit.getNewText()))));
    }

    void apply(WorkspaceEdit edits) {
        edits.getChanges().forEach((uri, list) -> {
            List<TextEdit> backwards = new ArrayList<>(list);
            String text = text(nameOf(uri));
            backwards.sort(Comparator.comparingInt(
                    edit -> -offset(text, edit.getRange().getStart())));
            backwards.forEach(edit -> edit(nameOf(uri), edit));
        });
    }

    Position at(String name, String marked) {
        String text = text(name);
        int found = text.indexOf(marked.replace("‸", ""));
        assertTrue(found >= 0, () -> marked + " is not in " + name);
        return position(text, found + marked.indexOf('‸'));
    }

    static Position position(String text, int offset) {
        String before = text.substring(0, offset);
        return new Position((int) before.chars().filter(c -> c == '\n').count(), offset - before.lastIndexOf('\n') - 1);
    }

    private static int offset(String text, Position position) {
        int start = 0;
        for (int line = 0; line < position.getLine(); line++) {
            start = text.indexOf('\n', start) + 1;
        }
        return start + position.getCharacter();
    }

    String nameOf(String uri) {
        Path file = Path.of(URI.create(uri));
        return (file.startsWith(folder) ? folder.relativize(file) : file).toString();
    }

    String textIn(String name, Range range) {
        String text = text(name);
        return text.substring(offset(text, range.getStart()), offset(text, range.getEnd()));
    }

    /** Each as {@code file:line text}. */
    List<String> show(List<? extends Location> locations) {
        return locations.stream()
                .map(each -> Path.of(nameOf(each.getUri())).getFileName() + ":"
                        + (each.getRange().getStart().getLine() + 1) + " "
                        + textIn(nameOf(each.getUri()), each.getRange()))
                .toList();
    }

    /** Waits for those of the present text. Each is given as {@code line text id}, without any hints. */
    List<String> problems(String name) {
        return diagnostics(name, any -> true).stream()
                .filter(each -> each.getSeverity() != DiagnosticSeverity.Hint)
                .map(each -> (each.getRange().getStart().getLine() + 1) + " " + textIn(name, each.getRange()) + " "
                        + (each.getCode() == null
                                ? each.getSeverity()
                                : each.getCode().getLeft()))
                .toList();
    }

    /** Waits for some of the present text that pass a test. */
    synchronized List<Diagnostic> diagnostics(String name, Predicate<List<Diagnostic>> wanted) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (true) {
            PublishDiagnosticsParams latest = published.get(uri(name));
            if (latest != null
                    && (!texts.containsKey(name) || versions.get(name).equals(latest.getVersion()))
                    && wanted.test(latest.getDiagnostics())) {
                return latest.getDiagnostics();
            }
            assertTrue(System.nanoTime() < deadline && faults.isEmpty(), () -> "still " + latest + faults);
            try {
                wait(TimeUnit.SECONDS.toMillis(1));
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
    }

    @Override
    public synchronized void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.put(diagnostics.getUri(), diagnostics);
        notifyAll();
    }

    @Override
    public void logMessage(MessageParams message) {
        faults.add(message.getMessage());
    }

    @Override
    public void telemetryEvent(Object event) {
        faults.add("telemetry");
    }

    @Override
    public void showMessage(MessageParams message) {
        faults.add(message.getMessage());
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        throw new UnsupportedOperationException(request.getMessage());
    }

    @Override
    public void close() throws IOException {
        answer(server.shutdown());
        server.exit();
        for (Pipe pipe : pipes) {
            pipe.sink().close();
        }
        threads.shutdown();
        assertEquals(List.of(), faults);
    }
}
