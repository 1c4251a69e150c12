package inform.analyzer.cli;

import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.Program;
import inform.analyzer.view.DiffView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares two builds. */
@Command(name = "diff", description = "Show what grew and shrank between two builds.")
final class DiffCommand extends FormattedCommand {
    @Parameters(
            paramLabel = "DEBUG_FILE",
            arity = "2",
            description = "The earlier build's debug file, then the later one's.")
    private List<Path> debugFiles = new ArrayList<>();

    @Option(names = "--top", paramLabel = "N", description = TOP)
    private @Nullable Integer top;

    @Override
    public Integer call() {
        if (debugFiles.size() != 2) {
            throw new AnalysisException("diff compares exactly two debug files");
        }
        List<Program> builds = load(debugFiles);
        builds.forEach(build -> noteIfIncomplete(
                build, "the sizes of objects in " + build.debug().path()));
        return write(new DiffView(builds.get(0), builds.get(1), rows(top)));
    }
}
