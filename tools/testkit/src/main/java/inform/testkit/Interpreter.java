package inform.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/** Plays a story on Frotz or Glulxe, with a fixed random seed. */
public final class Interpreter {
    static final Duration TIME_LIMIT = Duration.ofSeconds(30);

    private static final String GLULX_MAGIC = "Glul";
    private static final Path DEBIAN_FROTZ = Path.of("/usr/games/dfrotz");
    private static final List<String> FROTZ_FLAGS = List.of("-m", "-q", "-w", "250", "-h", "250", "-s", "1", "-R", ".");

    private Interpreter() {}

    /** What the story prints for these commands, less spaces at line ends and blank lines at either end. */
    public static String play(Path story, List<String> commands) {
        Path file = story.toAbsolutePath();
        return tidy(isGlulx(file) ? Glulxe.play(file, commands) : playOnFrotz(file, commands));
    }

    static String tidy(String transcript) {
        return transcript
                .lines()
                .map(String::stripTrailing)
                .dropWhile(String::isEmpty)
                .collect(Collectors.joining("\n"))
                .stripTrailing();
    }

    /** As {@link #play(Path, List)}. */
    public static String play(Path story, String... commands) {
        return play(story, List.of(commands));
    }

    private static String playOnFrotz(Path story, List<String> commands) {
        Outcome outcome = Command.of(Files.exists(DEBIAN_FROTZ) ? DEBIAN_FROTZ : "dfrotz")
                .with(FROTZ_FLAGS)
                .with(List.of(story.getFileName().toString()))
                .in(story.resolveSibling("."))
                .input(commands.stream().map(command -> command + "\n").collect(Collectors.joining()))
                .timeout(TIME_LIMIT)
                .run();
        // Running out of commands is how most plays end, and Frotz remarks on it.
        return outcome.out() + outcome.err().replace("EOT", "");
    }

    private static boolean isGlulx(Path story) {
        try (InputStream in = Files.newInputStream(story)) {
            return new String(in.readNBytes(GLULX_MAGIC.length()), StandardCharsets.ISO_8859_1).equals(GLULX_MAGIC);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
