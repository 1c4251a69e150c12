package inform.driver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Times the stages of a compile, announces them, and learns when it is no longer wanted. */
final class Stopwatch {
    private final Compiler.@Nullable Progress progress;
    private final Map<String, Long> timings = new LinkedHashMap<>();
    private @Nullable String stage;
    private long started;

    Stopwatch(Compiler.@Nullable Progress progress) {
        this.progress = progress;
    }

    boolean isWarm() {
        return progress != null && progress.isWarm();
    }

    void checkCancelled() {
        if (progress != null && progress.isCancelled()) {
            throw new CancellationException();
        }
    }

    void begin(String next) {
        checkCancelled();
        stop();
        stage = next;
        started = System.nanoTime();
        if (progress != null) {
            progress.stageStarted(next);
        }
    }

    Map<String, Long> stop() {
        if (stage != null) {
            timings.put(stage, timings.getOrDefault(stage, 0L) + System.nanoTime() - started);
            stage = null;
        }
        return Collections.unmodifiableMap(timings);
    }
}
