package inform.benchmarks;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TypeHierarchyPrepareParams;
import org.eclipse.lsp4j.TypeHierarchySubtypesParams;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Starts {@code i6-lsp} on a game, as an editor would, and times each kind of answer. */
public final class EditorLatency implements LanguageClient {
    private static final int MOST_WARMING_RUNS = 200;
    private static final Duration LONGEST_WARMING = Duration.ofSeconds(15);
    private static final int RUNS = 25;
    private static final int PATIENCE_MINUTES = 2;
    private static final String ROW = "%-28s %9s %9s %13s%n";

    /** Is added to the game, so that any game has the same things to ask about. */
    private static final List<String> PROBE =
            List.of("", "Class BenchThing;", "[ BenchCallee spare; ];", "[ BenchCaller; return BenchCallee(1); ];");

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final Process process;
    private final TextDocumentIdentifier file;
    private int version;

    private EditorLatency(Process process, Path main) {
        this.process = process;
        this.file = new TextDocumentIdentifier(main.toUri().toString());
    }

    /** Takes compiler options, and then the main file. */
    public static void main(String[] arguments) throws Exception {
        if (arguments.length == 0 || !Files.isRegularFile(Path.of(arguments[arguments.length - 1]))) {
            System.err.println("benchmark: --lsp needs a main file, after any compiler options");
            System.exit(1);
        }
        Path main = Path.of(arguments[arguments.length - 1]).toRealPath();
        Process process = new ProcessBuilder(System.getProperty("i6.lsp", "i6-lsp"))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            new EditorLatency(process, main).run(main, List.of(arguments).subList(0, arguments.length - 1));
        } finally {
            process.destroy();
        }
        System.exit(0);
    }

    private void run(Path main, List<String> options) throws Exception {
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
        launcher.startListening();
        LanguageServer server = launcher.getRemoteProxy();
        InitializeParams start = new InitializeParams();
        start.setCapabilities(new ClientCapabilities());
        start.setWorkspaceFolders(
                List.of(new WorkspaceFolder(Path.of("").toUri().toString(), "project")));
        start.setInitializationOptions(new Gson().toJsonTree(Map.of("main", main.toString(), "arguments", options)));
        server.initialize(start).get();
        TextDocumentService ask = server.getTextDocumentService();
        String text = withProbe(main);
        ask.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(file.getUri(), "inform6", version, text)));
        awaitDiagnostics();

        int last = (int) text.lines().count() - 1;
        System.out.printf(ROW, "Answer", "First ms", "Median ms", "Processor ms");
        time("Diagnostics after an edit", () -> {
            // The argument is by turns a number and a name that nothing defines.
            int column = PROBE.get(3).indexOf('1');
            Range argument = new Range(new Position(last, column), new Position(last, column + 1));
            ask.didChange(new DidChangeTextDocumentParams(
                    new VersionedTextDocumentIdentifier(file.getUri(), ++version),
                    List.of(new TextDocumentContentChangeEvent(argument, version % 2 == 0 ? "1" : "_"))));
            return awaitDiagnostics();
        });
        timeRequests(server, last);
    }

    private static String withProbe(Path main) throws IOException {
        String text = new String(Files.readAllBytes(main), StandardCharsets.ISO_8859_1);
        return text.replaceFirst("(?im)^end;", "") + String.join("\n", PROBE);
    }

    private void timeRequests(LanguageServer server, int last) throws Exception {
        TextDocumentService ask = server.getTextDocumentService();
        Position call = new Position(last, PROBE.get(3).indexOf("BenchCallee") + 1);
        Position inside = new Position(last, PROBE.get(3).indexOf('1'));
        Range header = new Range(new Position(last - 1, 0), new Position(last - 1, 0));
        request("Definition", () -> ask.definition(new DefinitionParams(file, call)));
        request("References", () -> ask.references(new ReferenceParams(file, call, new ReferenceContext(true))));
        request("Hover", () -> ask.hover(new HoverParams(file, call)));
        request("Completion", () -> ask.completion(new CompletionParams(file, call)));
        request("Signature", () -> ask.signatureHelp(new SignatureHelpParams(file, inside)));
        request("Outline", () -> ask.documentSymbol(new DocumentSymbolParams(file)));
        request("Workspace symbols", () -> server.getWorkspaceService().symbol(new WorkspaceSymbolParams("be")));
        request(
                "Callers",
                () -> ask.prepareCallHierarchy(new CallHierarchyPrepareParams(file, call))
                        .thenCompose(items ->
                                ask.callHierarchyIncomingCalls(new CallHierarchyIncomingCallsParams(items.get(0)))));
        request(
                "Subclasses",
                () -> ask.prepareTypeHierarchy(
                                new TypeHierarchyPrepareParams(file, new Position(last - 2, "Class B".length())))
                        .thenCompose(
                                items -> ask.typeHierarchySubtypes(new TypeHierarchySubtypesParams(items.get(0)))));
        request("Folding", () -> ask.foldingRange(new FoldingRangeRequestParams(file)));
        request("Semantic tokens", () -> ask.semanticTokensFull(new SemanticTokensParams(file)));
        request(
                "Quick fixes",
                () -> ask.codeAction(new CodeActionParams(file, header, new CodeActionContext(List.of()))));
        request("Rename", () -> ask.rename(new RenameParams(file, call, "BenchRenamed")));
    }

    private void request(String name, Supplier<CompletableFuture<?>> question) throws Exception {
        time(name, () -> question.get().get(PATIENCE_MINUTES, TimeUnit.MINUTES));
    }

    /** Processor time is the whole server's, its JIT and collector included, and is the mean of the timed runs. */
    private void time(String name, Callable<?> job) throws Exception {
        long first = nanosFor(job);
        long warm = System.nanoTime() + LONGEST_WARMING.toNanos();
        for (int run = 0; run < MOST_WARMING_RUNS && System.nanoTime() < warm; run++) {
            job.call();
        }
        Duration before = processorTime();
        long[] nanos = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            nanos[run] = nanosFor(job);
        }
        long processor = processorTime().minus(before).toNanos() / RUNS;
        Arrays.sort(nanos);
        System.out.printf(ROW, name, millis(first), millis(nanos[RUNS / 2]), millis(processor));
    }

    private static long nanosFor(Callable<?> job) throws Exception {
        long start = System.nanoTime();
        job.call();
        return System.nanoTime() - start;
    }

    private static String millis(long nanos) {
        return String.format("%.1f", nanos / 1e6);
    }

    private Duration processorTime() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    private PublishDiagnosticsParams awaitDiagnostics() throws InterruptedException, IOException {
        while (true) {
            PublishDiagnosticsParams next = published.poll(PATIENCE_MINUTES, TimeUnit.MINUTES);
            if (next == null) {
                throw new IOException("the server sent no diagnostics");
            } else if (next.getUri().equals(file.getUri())
                    && Integer.valueOf(version).equals(next.getVersion())) {
                return next;
            }
        }
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    @Override
    public void logMessage(MessageParams message) {
        System.err.println(message.getMessage());
    }

    @Override
    public void showMessage(MessageParams message) {
        logMessage(message);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        logMessage(request);
        return new CompletableFuture<>();
    }

    @Override
    public void telemetryEvent(Object event) {
        // The server sends none.
    }
}
