package inform.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Runs an external program. One that is missing, hangs or prints without end fails the test. */
public final class Command {
    private static final int OUTPUT_LIMIT = 16 << 20;

    private final ProcessBuilder builder;
    private String input = "";
    private Duration timeout = Duration.ofMinutes(1);

    private Command(List<String> words) {
        builder = new ProcessBuilder(new ArrayList<>(words));
        builder.environment().put("LC_ALL", "C.UTF-8");
        // A resident compiler would outlive the test.
        builder.environment().put("I6_NO_SERVER", "1");
    }

    /** A program and its arguments, which may be strings or paths. */
    public static Command of(Object... words) {
        return new Command(Arrays.stream(words).map(Object::toString).toList());
    }

    /** Adds arguments. */
    public Command with(List<String> arguments) {
        builder.command().addAll(arguments);
        return this;
    }

    /** Sets the working folder. */
    public Command in(Path folder) {
        builder.directory(folder.toFile());
        return this;
    }

    /** Sets an environment variable. */
    public Command env(String name, Object value) {
        builder.environment().put(name, value.toString());
        return this;
    }

    /** Sets the whole of standard input. */
    public Command input(String text) {
        input = text;
        return this;
    }

    /** Replaces the time limit of one minute. */
    public Command timeout(Duration limit) {
        timeout = limit;
        return this;
    }

    /** Runs the program to its end. */
    public Outcome run() {
        Process process = start(builder);
        try {
            CompletableFuture<String> out = drain(process.getInputStream());
            CompletableFuture<String> err = drain(process.getErrorStream());
            new Thread(() -> feed(process)).start();
            if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new AssertionError(builder.command() + " did not end in " + timeout.toSeconds() + " s");
            }
            return new Outcome(process.exitValue(), out.join(), err.join());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    static Process start(ProcessBuilder builder) {
        try {
            return builder.start();
        } catch (IOException e) {
            throw new AssertionError(
                    "cannot run " + builder.command().get(0) + "; tools/bin/test installs what the tests need", e);
        }
    }

    private void feed(Process process) {
        try (var stdin = process.getOutputStream()) {
            stdin.write(input.getBytes(UTF_8));
        } catch (IOException expected) {
            // A program may end without reading all of its input.
        }
    }

    private static CompletableFuture<String> drain(InputStream stream) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try (stream) {
                        return new String(stream.readNBytes(OUTPUT_LIMIT), UTF_8);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                job -> new Thread(job).start());
    }
}
