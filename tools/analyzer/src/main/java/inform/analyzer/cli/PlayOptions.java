package inform.analyzer.cli;

import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.Program;
import inform.analyzer.play.Plays;
import inform.analyzer.play.SourceFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that name profiles, and the folders that hold the source. */
final class PlayOptions {
    @Option(
            names = "--profile",
            paramLabel = "FILE",
            split = ",",
            description = "What 'i6-run --profile' wrote. Several are added together.")
    private List<Path> profiles = new ArrayList<>();

    @Option(
            names = "--source",
            paramLabel = "FOLDER",
            split = ",",
            description = "Where the source files are, if not where the debug file says.")
    private List<Path> folders = new ArrayList<>();

    boolean isGiven() {
        return !profiles.isEmpty();
    }

    Plays load(List<Program> games, Subcommand command) {
        if (!isGiven()) {
            throw new AnalysisException("give --profile FILE; 'i6-run --profile FILE STORY' records one");
        }
        command.protect(profiles);
        return new Plays(profiles, games, new SourceFinder(folders), command::note);
    }
}
