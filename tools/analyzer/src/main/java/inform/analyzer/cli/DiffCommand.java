package inform.analyzer.cli;

import inform.analyzer.model.Program;
import inform.analyzer.view.DiffView;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares two builds. */
@Command(name = "diff", description = "Show what grew and shrank between two builds.")
final class DiffCommand extends FormattedCommand {
    @Parameters(index = "0", paramLabel = "BEFORE", description = "The earlier build's debug file.")
    private Path before = Path.of("");

    @Parameters(index = "1", paramLabel = "AFTER", description = "The later build's debug file.")
    private Path after = Path.of("");

    @Option(names = "--top", paramLabel = "N", description = TOP)
    private @Nullable Integer top;

    @Override
    public Integer call() {
        List<Program> builds = load(List.of(before, after));
        builds.forEach(build -> noteIfIncomplete(
                build, "the sizes of objects in " + build.debug().path()));
        return write(new DiffView(builds.get(0), builds.get(1), rows(top)));
    }
}
