package inform.analyzer.cli;

import inform.analyzer.format.Format;
import inform.analyzer.format.Text;
import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.Program;
import inform.analyzer.play.Coverage;
import inform.analyzer.play.Share;
import inform.analyzer.view.CoverageView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows what plays reached. */
@Command(
        name = "coverage",
        description = "Show the lines, routines, rooms, grammar and texts that plays never reached.")
final class CoverageCommand extends FormattedCommand {
    private static final double ALL = 100;

    @Parameters(paramLabel = "DEBUG_FILE", arity = "1..*", description = DEBUG_FILE + " Give one for each game.")
    private List<Path> debugFiles = new ArrayList<>();

    @Mixin
    private PlayOptions plays = new PlayOptions();

    @Mixin
    private FileFilter files = new FileFilter();

    @Option(names = "--by", paramLabel = "UNIT", description = "A row for each file (the default), routine or line.")
    private CoverageView.Detail detail = CoverageView.Detail.FILE;

    @Option(names = "--original", description = "Count code where Origsource says that it came from.")
    private boolean original;

    @Option(names = "--top", paramLabel = "N", description = "Rows in each list of what was missed; 0 for all.")
    private @Nullable Integer top;

    @Option(
            names = "--fail-under",
            paramLabel = "PERCENT",
            description = "Exit with status 1 if a smaller share of the lines ran.")
    private double least;

    @Override
    public Integer call() {
        if (!(least >= 0 && least <= ALL)) {
            throw new AnalysisException("--fail-under takes a percentage from 0 to 100");
        }
        List<Program> games = load(debugFiles);
        files.requireMatches(games);
        Coverage coverage = new Coverage(plays.load(games, this), files::accepts, original);
        Share lines = coverage.lines();
        if (lines.total() == 0) {
            throw new AnalysisException("the profile has no line of code in the files chosen");
        }
        write(new CoverageView(coverage, detail, rows(top)));
        if (format() == Format.LCOV) {
            noteMissingSources(coverage);
        }
        if (lines.percent() >= least) {
            return 0;
        }
        note(Text.number(lines.reached()) + " of " + Text.count(lines.total(), "line") + " ran ("
                + Text.percent(lines.reached(), lines.total()) + "), which is under " + least + "%");
        return Analyze.FELL_SHORT;
    }

    private void noteMissingSources(Coverage coverage) {
        List<String> missing = coverage.files().stream()
                .filter(file -> file.source().path() == null)
                .map(file -> file.source().name())
                .toList();
        if (!missing.isEmpty()) {
            note("genhtml will not find " + Text.list(missing, 3) + "; give the folder with --source");
        }
    }
}
