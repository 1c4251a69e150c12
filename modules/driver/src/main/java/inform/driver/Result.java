package inform.driver;

import inform.options.Options;
import inform.source.Diagnostic;
import inform.source.SourceMap;
import inform.spi.Story;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What came of a compile.
 *
 * @param story null if there were errors
 * @param diagnostics the warnings and errors, in the order to show them
 * @param suppressedWarnings how many warnings the options kept out of {@code diagnostics}
 * @param options as they were in the end, with those from the source's header
 * @param sources the files that were read
 * @param timings the nanoseconds that each stage took, in order
 */
public record Result(
        @Nullable Story story,
        List<Diagnostic> diagnostics,
        int suppressedWarnings,
        Options options,
        SourceMap sources,
        Map<String, Long> timings) {}
