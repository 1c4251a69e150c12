package inform.analyzer.cli;

import inform.analyzer.model.Program;
import inform.analyzer.play.Coverage;
import inform.analyzer.report.HtmlReport;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes the HTML report. */
@Command(name = "report", description = "Write one offline HTML page with every report: -o FILE.html.")
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "DEBUG_FILE", description = DEBUG_FILE)
    private Path debugFile = Path.of("");

    @Mixin
    private KeepOption keep = new KeepOption();

    @Mixin
    private PlayOptions plays = new PlayOptions();

    @Override
    public Integer call() {
        Program program = load(debugFile);
        noteIfIncomplete(program, "calls, unused code, inheritance and containment");
        keep.requireMatches(List.of(program));
        Coverage coverage =
                plays.isGiven() ? new Coverage(plays.load(List.of(program), this), place -> true, false) : null;
        return write(HtmlReport.render(keep.usage(program), coverage));
    }
}
