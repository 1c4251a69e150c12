package inform.player.cli;

import inform.analyzer.debug.DebugFileReader;
import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.DebugFile;
import inform.player.format.Story;
import inform.player.glulx.GlulxMachine;
import inform.player.io.Console;
import inform.player.io.Folder;
import inform.player.machine.Chance;
import inform.player.machine.Fault;
import inform.player.machine.Incident;
import inform.player.machine.Machine;
import inform.player.machine.Surroundings;
import inform.player.record.Recorder;
import inform.player.zcode.ZMachine;
import inform.profile.Profile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A story file, to be played once or many times. Its debug file is read only if something needs it. */
final class Game {
    /** How a play ended. Each report has its stack. */
    record Ending(Optional<String> crash, List<String> findings) {}

    private final Path path;
    private final Settings settings;
    private final Terminal terminal;
    private final Story story;
    private @Nullable Recorder recorder;
    private @Nullable DebugFile debug;
    private boolean soughtDebug;

    Game(Path path, Settings settings, Terminal terminal) {
        this.path = path;
        this.settings = settings;
        this.terminal = terminal;
        byte[] file = UserFiles.read(path);
        story = naming(() -> Story.of(file));
    }

    private <T> T naming(Supplier<T> loading) {
        try {
            return loading.get();
        } catch (Fault e) {
            throw new Fault(path + ": " + e.getMessage());
        }
    }

    Ending play(Console console, Folder folder, @Nullable Integer seed) {
        long steps = settings.steps == 0 ? Long.MAX_VALUE : settings.steps;
        Surroundings surroundings = new Surroundings(console, folder, new Chance(seed), steps, settings.strict);
        Machine machine = load(surroundings);
        if (settings.profile != null && recorder == null) {
            recorder = new Recorder(debug(), load(surroundings));
        }
        Optional<Incident> crash = recorder == null ? machine.play() : recorder.record(machine);
        return new Ending(
                crash.map(this::describe),
                machine.findings().stream().map(this::describe).toList());
    }

    private Machine load(Surroundings surroundings) {
        return naming(
                () -> story.isGlulx() ? new GlulxMachine(story, surroundings) : new ZMachine(story, surroundings));
    }

    Optional<Profile> profile() {
        return Optional.ofNullable(recorder).map(counts -> counts.profile(story, String.valueOf(path.getFileName())));
    }

    private String describe(Incident incident) {
        return path + ": " + incident.message() + Backtrace.format(incident.backtrace(), debug());
    }

    private @Nullable DebugFile debug() {
        if (!soughtDebug) {
            soughtDebug = true;
            debug = readDebugFile(settings.debug != null ? settings.debug : path.resolveSibling("gameinfo.dbg"));
        }
        return debug;
    }

    /** One that the user named must serve. One found beside the story may well be another story's. */
    private @Nullable DebugFile readDebugFile(Path file) {
        String problem = "there is no " + file;
        try {
            if (Files.exists(file)) {
                DebugFile found = DebugFileReader.read(file).debug();
                if (Arrays.equals(found.prefix(), story.prefix())) {
                    return found;
                }
                problem = file + " is not from the same compile as " + path;
            }
        } catch (AnalysisException e) {
            problem = String.valueOf(e.getMessage());
        }
        if (settings.debug != null) {
            throw new Fault(problem);
        }
        terminal.warn(problem + ", so routines have no names or lines; compile with -k");
        return null;
    }
}
