package inform.player.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line. */
@Command(
        name = "i6-run",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        customSynopsis = {
            "i6-run [OPTION...] STORY",
            "       i6-run [OPTION...] --test FILE [STORY]",
            "       i6-run --merge --profile FILE PROFILE..."
        },
        description = "Plays a Z-code or Glulx story, bare or in a Blorb, a line at a time.",
        footer = "%nExit status: 0; 1 for a crash, a failed test or a report from --strict; 2 if play could not begin.")
final class Settings {
    static final long USUAL_STEPS = 1_000_000_000;

    @Parameters(hidden = true)
    List<Path> files = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Fix chance, so that every play is the same.")
    @Nullable
    Integer seed;

    @Option(
            names = "--files",
            paramLabel = "FOLDER",
            description = "Keep the story's saved games and other files here. Without it they are kept in memory.")
    @Nullable
    Path folder;

    @Option(
            names = "--max-steps",
            paramLabel = "N",
            description = "Stop a story that runs N steps without waiting for input; 0 for never. Default: "
                    + USUAL_STEPS + ".")
    long steps = USUAL_STEPS;

    @Option(names = "--width", paramLabel = "N", description = "The screen's width in characters. Default: 80.")
    int columns = 80;

    @Option(
            names = "--strict",
            description = "Report what the standards leave undefined, or Infocom's interpreters get wrong.")
    boolean strict;

    @Option(names = "--profile", paramLabel = "FILE", description = "Record what ran, for i6-analyze and i6 -O2.")
    @Nullable
    Path profile;

    @Option(
            names = "--merge",
            description = "Play nothing, but add up the profiles named and write the sum to --profile.")
    boolean merge;

    @Option(
            names = "--debug",
            paramLabel = "FILE",
            description = "The debug file. Default: gameinfo.dbg beside the story.")
    @Nullable
    Path debug;

    @Option(names = "--test", paramLabel = "FILE", description = "Run the tests in a RegTest file. May be repeated.")
    List<Path> tests = new ArrayList<>();

    @Option(
            names = "--only",
            paramLabel = "NAME",
            description = "Run only these tests; * and ? are wildcards. May be repeated.")
    List<String> only = new ArrayList<>();

    @Option(names = "--junit", paramLabel = "FILE", description = "Write the tests' results as JUnit XML.")
    @Nullable
    Path junit;

    @Option(
            names = {"-v", "--verbose"},
            description = "Print each test's transcript.")
    boolean verbose;
}
