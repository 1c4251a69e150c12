package inform.analyzer.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the object table says of an object or class.
 *
 * @param classes those that its definition names, without their ancestors
 * @param bytes its entry in the object table and its property tables
 */
public record ObjectFacts(String shortName, @Nullable Symbol parent, List<Symbol> classes, int bytes) {
    public static final ObjectFacts UNKNOWN = new ObjectFacts("", null, List.of(), 0);
}
