package inform.analyzer.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the object table says of an object or class.
 *
 * @param classes those that its definition names, without their ancestors
 * @param bytes its entry in the object table and its property tables
 * @param properties how many values it has for each property, by number; empty unless the debug file says
 * @param attributes those that it starts with, by number; empty unless the debug file says
 */
public record ObjectFacts(
        String shortName,
        @Nullable Symbol parent,
        List<Symbol> classes,
        int bytes,
        Map<Integer, Integer> properties,
        Set<Integer> attributes) {
    public static final ObjectFacts UNKNOWN = new ObjectFacts("", null, List.of(), 0, Map.of(), Set.of());
}
