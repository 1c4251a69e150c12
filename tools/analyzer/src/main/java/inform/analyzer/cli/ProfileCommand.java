package inform.analyzer.cli;

import inform.analyzer.model.Program;
import inform.analyzer.play.Costs;
import inform.analyzer.view.ProfileView;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows where the time went. */
@Command(name = "profile", description = "Show the routines, lines and commands that ran the most instructions.")
final class ProfileCommand extends FormattedCommand {
    @Parameters(paramLabel = "DEBUG_FILE", description = DEBUG_FILE)
    private Path debugFile = Path.of("");

    @Mixin
    private PlayOptions plays = new PlayOptions();

    @Mixin
    private FileFilter files = new FileFilter();

    @Option(names = "--sort", paramLabel = "KEY", description = "Rank routines by own (the default), total or calls.")
    private ProfileView.Order order = ProfileView.Order.OWN;

    @Option(names = "--top", paramLabel = "N", description = TOP)
    private @Nullable Integer top;

    @Option(names = "--veneer", description = VENEER)
    private boolean veneer;

    @Override
    public Integer call() {
        List<Program> games = load(List.of(debugFile));
        files.requireMatches(games);
        Costs costs = new Costs(plays.load(games, this), files::accepts);
        return write(new ProfileView(costs, order, rows(top), veneer || files.includesVeneer()));
    }
}
