package inform.analyzer.cli;

import inform.analyzer.analysis.Usage;
import inform.analyzer.view.SummaryView;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command that runs when none is named. */
@Command(name = "summary", description = "Show the program on one screen (the default).")
final class SummaryCommand extends FormattedCommand {
    @Parameters(paramLabel = "DEBUG_FILE", description = DEBUG_FILE)
    private Path debugFile = Path.of("");

    @Override
    public Integer call() {
        return write(new SummaryView(new Usage(load(debugFile), List.of())));
    }
}
