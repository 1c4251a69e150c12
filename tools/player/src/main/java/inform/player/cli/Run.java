package inform.player.cli;

import inform.player.io.Console;
import inform.player.io.Folder;
import inform.player.io.PipedConsole;
import inform.player.io.TerminalConsole;
import inform.player.machine.Fault;
import inform.profile.Profile;
import inform.profile.ProfileException;
import inform.profile.ProfileFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import picocli.CommandLine;

/** The i6-run command. */
public final class Run {
    private static final int STORY_FAILED = 1;
    private static final int COULD_NOT_PLAY = 2;
    private static final int NARROWEST = 20;
    private static final int WIDEST = 255;

    private final Settings settings = new Settings();
    private final Map<Path, Game> games = new LinkedHashMap<>();
    private final Terminal terminal;

    private Run(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs one command line and returns its exit status. */
    public static int run(Terminal terminal, String... arguments) {
        try {
            Run run = new Run(terminal);
            return !run.parse(arguments) || run.execute() ? 0 : STORY_FAILED;
        } catch (Fault | ProfileException | InvalidPathException e) {
            terminal.say("error", String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            terminal.say("error", "out of memory; give Java a larger heap, with I6_JAVA_OPTS=-Xmx2g for example");
        } catch (RuntimeException e) {
            terminal.say("error", "internal error: " + e);
        } finally {
            terminal.out().flush();
        }
        return COULD_NOT_PLAY;
    }

    /** False if all that was wanted was help. */
    private boolean parse(String[] arguments) {
        if (terminal.interactive()) {
            settings.columns =
                    Math.max(NARROWEST, Math.min(WIDEST, Integer.getInteger("i6.columns", settings.columns)));
        }
        // Starting Picocli takes longer than most plays.
        if (arguments.length == 1 && !arguments[0].startsWith("-")) {
            return settings.files.add(Path.of(arguments[0]));
        }
        CommandLine commandLine =
                new CommandLine(settings).setExpandAtFiles(false).setOut(terminal.out());
        commandLine.getCommandSpec().version("i6-run " + version());
        try {
            return !CommandLine.printHelpIfRequested(commandLine.parseArgs(arguments));
        } catch (CommandLine.ParameterException e) {
            throw misuse(String.valueOf(e.getMessage()));
        }
    }

    /** The launcher uses the class path, where a module has no version. */
    private static String version() {
        Properties artifact = new Properties();
        try (InputStream in = Run.class.getResourceAsStream("/META-INF/maven/inform/i6-player/pom.properties")) {
            artifact.load(in == null ? InputStream.nullInputStream() : in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return artifact.getProperty("version", "(unpackaged)");
    }

    private static Fault misuse(String problem) {
        return new Fault(problem + "; see 'i6-run --help'");
    }

    private void checkSettings() {
        boolean testing = !settings.tests.isEmpty();
        if (settings.merge && (settings.profile == null || settings.files.isEmpty() || testing)) {
            throw misuse("--merge needs --profile, and the profiles to add up");
        } else if (!settings.merge && (settings.files.size() > 1 || settings.files.isEmpty() && !testing)) {
            throw misuse("name one story");
        } else if (!testing && (settings.junit != null || settings.verbose || !settings.only.isEmpty())) {
            throw misuse("--junit, --only and --verbose need --test");
        } else if (settings.columns < NARROWEST || settings.columns > WIDEST) {
            throw misuse("--width must be from " + NARROWEST + " to " + WIDEST);
        } else if (settings.steps < 0) {
            throw misuse("--max-steps cannot be negative");
        } else if (settings.folder != null && !Files.isDirectory(settings.folder)) {
            throw new Fault(settings.folder + ": there is no such folder");
        }
        UserFiles.checkOutput(settings.profile, "i6-profile");
        UserFiles.checkOutput(settings.junit, "<?xml");
    }

    private boolean execute() throws ProfileException {
        checkSettings();
        List<Profile> profiles = new ArrayList<>();
        boolean passed = true;
        if (settings.merge) {
            for (Path file : settings.files) {
                profiles.add(ProfileFile.read(file));
            }
        } else {
            passed = settings.tests.isEmpty() ? play() : new TestRun(settings, terminal, this::game).run();
        }
        if (settings.profile != null) {
            games.values().forEach(game -> game.profile().ifPresent(profiles::add));
            UserFiles.write(settings.profile, ProfileFile.format(Profile.merge(profiles)));
        }
        return passed;
    }

    private Game game(Path story) {
        return games.computeIfAbsent(story, path -> new Game(path, settings, terminal));
    }

    private boolean play() {
        Console console = terminal.interactive()
                ? new TerminalConsole(terminal.in(), terminal.out(), settings.columns)
                : new PipedConsole(terminal.in(), terminal.out(), settings.columns);
        Game.Ending ending =
                game(settings.files.get(0)).play(console, new Folder(settings.folder, terminal::warn), settings.seed);
        ending.findings().forEach(finding -> terminal.say("strict", finding));
        ending.crash().ifPresent(crash -> terminal.say("error", crash));
        return ending.crash().isEmpty() && ending.findings().isEmpty();
    }
}
