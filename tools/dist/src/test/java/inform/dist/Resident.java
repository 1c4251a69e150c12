package inform.dist;

import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Command;
import inform.testkit.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An installation or checkout whose resident compiler is under test.
 *
 * @param options for its JVMs
 */
record Resident(Path launcher, Path cache, String options) {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    static Resident install(Path folder) throws IOException {
        Path home = Files.createDirectory(folder.resolve("Bob's programs"));
        Command.of("tar", "-xzf", System.getProperty("archive"), "--strip-components=1", "-C", home)
                .run()
                .succeeded();
        return new Resident(home.resolve("bin/i6"), folder.resolve("my cache"), "");
    }

    Resident withOptions(String jvmOptions) {
        return new Resident(launcher, cache, jvmOptions);
    }

    /** A Bash script, in which {@code $I6} is the launcher. */
    Command script(Path folder, String script) {
        return Command.of("env", "--default-signal", "-u", "JAVA_TOOL_OPTIONS", "bash", "-c", script)
                .in(folder)
                .env("I6", launcher)
                .env("XDG_CACHE_HOME", cache)
                .env("I6_JAVA_OPTS", options)
                .env("I6_NO_CACHE", 1)
                .env("I6_NO_SERVER", "")
                .env("CI", "");
    }

    /** Compiles, as an author would, until there is a server; and returns it. */
    ProcessHandle start(Path folder) throws IOException {
        Files.writeString(folder.resolve("first.inf"), "[ Main; ];");
        await(() -> {
            if (status().contains("not running")) {
                script(folder, "\"$I6\" first").run().succeeded();
            }
            return status().contains("is running");
        });
        return ProcessHandle.of(number("pid ")).orElseThrow();
    }

    String status() {
        return script(launcher.getParent(), "\"$I6\" --server-status")
                .run()
                .succeeded()
                .out();
    }

    long served() {
        return number("Commands served: ");
    }

    Outcome stop() {
        return script(launcher.getParent(), "\"$I6\" --stop-server").run().succeeded();
    }

    void awaitEnd() {
        await(() -> status().contains("not running"));
    }

    static void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < deadline, "waited in vain");
            try {
                Thread.sleep(200);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
    }

    private long number(String label) {
        String status = status();
        Matcher found = Pattern.compile(label + "(\\d+)").matcher(status);
        assertTrue(found.find(), status);
        return Long.parseLong(found.group(1));
    }

    /** Returns what an entry of {@code /proc/PID/fd} stands for, or "" if it has just been closed. */
    static String targetOf(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor).toString();
        } catch (IOException e) {
            return "";
        }
    }
}
