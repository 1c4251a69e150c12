package inform.analyzer.analysis;

import inform.analyzer.model.Place;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Something whose size differs between two builds. What a build lacks has no bytes there. */
public record Change(String kind, String name, long before, long after) {
    private static final Comparator<Change> LARGEST_FIRST =
            Comparator.comparingLong(change -> -Math.abs(change.delta()));

    public long delta() {
        return after - before;
    }

    public String status() {
        return before == 0 ? "added" : after == 0 ? "removed" : "changed";
    }

    /** The entries that differ between two breakdowns. */
    public static List<Change> between(String kind, Map<String, Long> before, Map<String, Long> after) {
        return changed(union(before, after)
                .map(name -> new Change(kind, name, before.getOrDefault(name, 0L), after.getOrDefault(name, 0L))));
    }

    /** The files that differ in size between two builds, under the later build's names. */
    public static List<Change> betweenFiles(Map<String, Long> before, Map<String, Long> after) {
        Map<String, List<String>> names = after.keySet().stream().collect(Collectors.groupingBy(Place::identity));
        Map<String, Long> renamed = new LinkedHashMap<>();
        before.forEach((name, bytes) -> renamed.merge(
                after.containsKey(name)
                        ? name
                        : names.getOrDefault(Place.identity(name), List.of(name))
                                .get(0),
                bytes,
                Long::sum));
        return between("file", renamed, after);
    }

    /** The symbols that differ in size between two builds. */
    public static List<Change> between(Program before, Program after) {
        Map<String, Symbol> old = Identities.of(before, false);
        Map<String, Symbol> current = Identities.of(after, false);
        // Without its story file, a build's objects have no known size.
        boolean objectsKnown = before.hasReferences() && after.hasReferences();
        return changed(union(old, current).flatMap(identity -> {
            Symbol was = old.get(identity);
            Symbol is = current.get(identity);
            Symbol either = Objects.requireNonNull(is == null ? was : is);
            Change change = new Change(
                    either.kind().toString(),
                    either.name(),
                    was == null ? 0 : before.bytesInStory(was),
                    is == null ? 0 : after.bytesInStory(is));
            return either.kind().isObject() && !objectsKnown ? Stream.empty() : Stream.of(change);
        }));
    }

    private static Stream<String> union(Map<String, ?> first, Map<String, ?> second) {
        return Stream.concat(first.keySet().stream(), second.keySet().stream()).distinct();
    }

    private static List<Change> changed(Stream<Change> all) {
        return all.filter(change -> change.delta() != 0).sorted(LARGEST_FIRST).toList();
    }
}
