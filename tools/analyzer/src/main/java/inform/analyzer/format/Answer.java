package inform.analyzer.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;

/** What a command found, ready for any {@link Format}. */
public interface Answer {
    String text();

    JsonNode json();

    /** The answer as a graph, if it is one. */
    default Optional<Diagram> diagram() {
        return Optional.empty();
    }

    /** The graph without what would only clutter a picture. */
    default Optional<Diagram> picture() {
        return diagram();
    }

    /** The answer in a format that suits it alone, if this is one. */
    default Optional<String> export(Format format) {
        return Optional.empty();
    }
}
