package inform.analyzer.play;

import inform.analyzer.model.Origin;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A source file.
 *
 * @param path where it is, or null if it was not found
 */
public record Source(String name, Origin origin, @Nullable Path path) {}
