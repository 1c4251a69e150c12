package inform.lsp.protocol;

import inform.lsp.feature.Outlines;
import inform.lsp.project.Project;
import inform.lsp.project.Settings;
import inform.lsp.text.Documents;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Takes the messages about the project as a whole. */
final class WorkspaceEvents implements WorkspaceService {
    private final Project project;
    private final Scheduler scheduler;
    private final Set<Path> roots = new LinkedHashSet<>();

    WorkspaceEvents(Project project, Scheduler scheduler) {
        this.project = project;
        this.scheduler = scheduler;
    }

    void changeRoots(List<String> added, List<String> removed) {
        removed.forEach(uri -> roots.remove(Documents.pathOf(uri)));
        added.forEach(uri -> roots.add(Documents.pathOf(uri)));
        List<Path> now = List.copyOf(roots);
        scheduler.change(owned -> owned.setRoots(now));
    }

    /** Some clients send empty settings as a matter of course, which must not undo those given at the start. */
    void configure(Object json) {
        Settings.of(json).ifPresent(settings -> scheduler.change(owned -> owned.configure(settings)));
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        changeRoots(uris(params.getEvent().getAdded()), uris(params.getEvent().getRemoved()));
    }

    static List<String> uris(List<WorkspaceFolder> folders) {
        return folders.stream().map(WorkspaceFolder::getUri).toList();
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        configure(params.getSettings());
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        boolean moved = params.getChanges().stream().anyMatch(change -> change.getType() != FileChangeType.Changed);
        scheduler.change(moved ? Project::filesMoved : Project::filesChanged);
    }

    @Override
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams params) {
        return scheduler.ask(
                () -> false, () -> Either.forRight(Outlines.matching(project.liveOrLikely(), params.getQuery())));
    }
}
