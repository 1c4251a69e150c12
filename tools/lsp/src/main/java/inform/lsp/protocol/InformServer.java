package inform.lsp.protocol;

import inform.lsp.project.Project;
import inform.lsp.text.Documents;
import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.SemanticTokensWorkspaceCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageClientAware;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** One conversation with one editor, from {@code initialize} to {@code exit}. */
public final class InformServer implements LanguageServer, LanguageClientAware {
    private static final String WATCHED_FILES = "**/*.{inf,h,i6,i6h,i6t,icl}";

    private final Publisher publisher;
    private final Scheduler scheduler;
    private final TextService texts;
    private final WorkspaceEvents workspace;
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private @Nullable LanguageClient client;
    private boolean canWatchFiles;
    private volatile boolean isShutDown;

    /** Has no files and no client yet. */
    public InformServer() {
        Documents documents = new Documents();
        Project project = new Project(documents);
        publisher = new Publisher(documents);
        scheduler = new Scheduler(project, publisher);
        texts = new TextService(documents, project, scheduler);
        workspace = new WorkspaceEvents(project, scheduler);
    }

    /** Is completed when the conversation is over: with 0 if the client shut the server down first. */
    public CompletableFuture<Integer> status() {
        return status;
    }

    @Override
    public void connect(LanguageClient connected) {
        client = connected;
        publisher.connect(connected);
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        Optional<WorkspaceClientCapabilities> abilities =
                Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getWorkspace);
        canWatchFiles = abilities
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
        if (abilities
                .map(WorkspaceClientCapabilities::getSemanticTokens)
                .map(SemanticTokensWorkspaceCapabilities::getRefreshSupport)
                .orElse(false)) {
            publisher.allowRecolouring();
        }
        workspace.changeRoots(rootsIn(params), List.of());
        workspace.configure(params.getInitializationOptions());
        return CompletableFuture.completedFuture(
                new InitializeResult(Capabilities.offered(), new ServerInfo("i6-lsp", version())));
    }

    @SuppressWarnings("deprecation") // Older clients give only the one root.
    private static List<String> rootsIn(InitializeParams params) {
        if (params.getWorkspaceFolders() != null
                && !params.getWorkspaceFolders().isEmpty()) {
            return WorkspaceEvents.uris(params.getWorkspaceFolders());
        }
        return params.getRootUri() == null ? List.of() : List.of(params.getRootUri());
    }

    /** The release of i6, or "" on the class path. */
    public static String version() {
        return Optional.ofNullable(InformServer.class.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .orElse("");
    }

    @Override
    public void initialized(InitializedParams params) {
        if (client != null && canWatchFiles) {
            Object options = new DidChangeWatchedFilesRegistrationOptions(
                    List.of(new FileSystemWatcher(Either.forLeft(WATCHED_FILES))));
            client.registerCapability(new RegistrationParams(
                    List.of(new Registration("sources", "workspace/didChangeWatchedFiles", options))));
        }
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The client's own log of the messages is all the trace there is.
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        isShutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        scheduler.stop();
        status.complete(isShutDown ? 0 : 1);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return texts;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return workspace;
    }
}
