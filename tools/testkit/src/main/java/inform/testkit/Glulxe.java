package inform.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;

/** Plays Glulx stories through {@code glulxe-server.mjs}. Node takes longer to start than a test to play, so it is kept. */
final class Glulxe {
    /** Servers end by themselves when this JVM does, as their input closes. */
    private static final Queue<Process> IDLE = new ConcurrentLinkedQueue<>();

    private Glulxe() {}

    static String play(Path story, List<String> commands) {
        Process idle = IDLE.poll();
        Process server = idle != null ? idle : startServer();
        CompletableFuture<?> watchdog = CompletableFuture.runAsync(
                server::destroyForcibly,
                CompletableFuture.delayedExecutor(Interpreter.TIME_LIMIT.toSeconds(), TimeUnit.SECONDS));
        try {
            String transcript = ask(server, story, commands);
            if (watchdog.cancel(false)) {
                IDLE.add(server);
            }
            return transcript;
        } catch (IOException e) {
            server.destroyForcibly();
            throw new AssertionError("Glulxe crashed or ran out of time on " + story, e);
        }
    }

    private static String ask(Process server, Path story, List<String> commands) throws IOException {
        StringBuilder request = new StringBuilder(story.toString());
        commands.forEach(command -> request.append('\n').append(command));
        server.outputWriter(UTF_8)
                .write(Base64.getEncoder().encodeToString(request.toString().getBytes(UTF_8)) + "\n");
        server.outputWriter(UTF_8).flush();
        String reply = server.inputReader(UTF_8).readLine();
        if (reply == null) {
            throw new IOException("no reply");
        }
        return new String(Base64.getDecoder().decode(reply), UTF_8);
    }

    private static Process startServer() {
        Path emglken = Checkout.root().resolve(".tools/node_modules/emglken");
        if (!Files.isDirectory(emglken)) {
            throw new AssertionError(emglken + " is missing; tools/bin/test installs it");
        }
        Path script = Checkout.root().resolve("tools/testkit/src/main/js/glulxe-server.mjs");
        return Command.start(new ProcessBuilder("node", script.toString(), emglken.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT));
    }
}
