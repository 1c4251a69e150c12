package inform.analyzer.format;

import inform.analyzer.model.AnalysisException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/** Lays a graph out as SVG with Graphviz's {@code dot}. */
final class Graphviz {
    /** Layout takes minutes beyond this, and nobody could read the picture. */
    private static final int MOST_LINES = 3000;

    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final String ADVICE =
            "narrow it (calls takes --from, --to and --depth), or explore it with the report command";

    private Graphviz() {}

    static String svg(String dot) {
        if (dot.lines().count() > MOST_LINES) {
            throw new AnalysisException("this graph is too large to draw; " + ADVICE);
        }
        Process process = start();
        try {
            CompletableFuture<Process> exit = process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            exit.exceptionally(timeout -> process.destroyForcibly());
            try (OutputStream in = process.getOutputStream()) {
                in.write(dot.getBytes(StandardCharsets.UTF_8));
            }
            String svg = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (exit.join().exitValue() != 0) {
                throw new AnalysisException("Graphviz could not draw the graph; try --format dot");
            }
            return svg;
        } catch (IOException | CompletionException e) {
            throw new AnalysisException("Graphviz did not finish drawing the graph; " + ADVICE);
        }
    }

    private static Process start() {
        try {
            return new ProcessBuilder("dot", "-Tsvg")
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException e) {
            throw new AnalysisException(
                    "--format svg needs Graphviz, and its dot program is not on the PATH. Install it with"
                            + " 'apt install graphviz', 'brew install graphviz' or 'winget install graphviz', or use --format mermaid");
        }
    }
}
