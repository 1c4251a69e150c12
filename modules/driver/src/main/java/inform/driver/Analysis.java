package inform.driver;

import inform.model.NameIndex;
import inform.model.Program;
import inform.options.Options;
import inform.source.Diagnostic;
import inform.source.SourceMap;
import inform.spi.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the front end made of a program, however faulty. No later stage runs on it and no other compile shares it, so
 * it stays as it is, and any number of threads may read it.
 *
 * @param program as far as it could be read; null if the main file or the options could not be
 * @param diagnostics those of reading it and checking its names, in the order to show them
 * @param options as they were in the end, with those from the source's header
 * @param sources the files that were read
 * @param target the machine that it was read for; null if the program is
 */
public record Analysis(
        @Nullable Program program,
        List<Diagnostic> diagnostics,
        Options options,
        SourceMap sources,
        @Nullable Target target) {
    /** Returns each use of a name, with its span; null if there is no program. */
    public @Nullable NameIndex names() {
        return program == null ? null : program.outline().names();
    }
}
