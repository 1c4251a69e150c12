package inform.analyzer.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An edge of the program's graph.
 *
 * @param possible whether it rests on a number that equals an address but may be something else
 * @param lines where it is made, in the file of its source; empty if that is unknown
 */
public record Reference(Symbol from, Symbol to, Use use, boolean possible, List<Integer> lines) {
    private static final int LINES_SHOWN = 4;

    public Reference(Symbol from, Symbol to, Use use) {
        this(from, to, use, false, List.of());
    }

    public String label() {
        return possible ? "possible " + use : use.toString();
    }

    /** Words such as "Parser.h:12, 40", or nothing. */
    public String site() {
        String shown = lines.stream().limit(LINES_SHOWN).map(String::valueOf).collect(Collectors.joining(", "));
        return lines.isEmpty()
                ? ""
                : from.place().fileName() + ":" + shown + (lines.size() > LINES_SHOWN ? ", ..." : "");
    }

    /** The same use twice is one edge, with the lines of both, and is certain if either is. */
    Reference mergedWith(Reference other) {
        List<Integer> both = Stream.concat(lines.stream(), other.lines.stream())
                .distinct()
                .sorted()
                .toList();
        return new Reference(from, to, use, possible && other.possible, both);
    }
}
