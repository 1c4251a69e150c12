package inform.analyzer.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Which line of which routine each byte of code was compiled from. An optimiser moves code between routines. */
public final class CodeMap {
    /**
     * The code from one sequence point to the next.
     *
     * @param host the routine that it lies in
     * @param source the routine that it was written in
     * @param original what {@code Origsource} says of it
     * @param isStatement whether a sequence point begins it, rather than the start of the host
     */
    public record Stretch(
            int address,
            int end,
            Symbol host,
            Symbol source,
            Place place,
            int column,
            @Nullable Place original,
            boolean isStatement) {
        public int bytes() {
            return end - address;
        }
    }

    private final NavigableMap<Integer, Stretch> byAddress = new TreeMap<>();
    private final Map<Symbol, Map<Symbol, Integer>> guests = new HashMap<>();
    private final Map<Symbol, Set<Symbol>> hosts = new HashMap<>();
    private final List<GrammarLine> grammarLines = new ArrayList<>();

    /** Where a grammar line was written. Inform 6.41 gives its size, but not its true address. */
    public record GrammarLine(int address, int bytes, Place place) {}

    public List<GrammarLine> grammarLines() {
        return grammarLines;
    }

    public void add(Stretch stretch) {
        byAddress.put(stretch.address(), stretch);
        if (stretch.source() != stretch.host()) {
            guests.computeIfAbsent(stretch.host(), unused -> new LinkedHashMap<>())
                    .merge(stretch.source(), stretch.bytes(), Integer::sum);
            hosts.computeIfAbsent(stretch.source(), unused -> new LinkedHashSet<>())
                    .add(stretch.host());
        }
    }

    /** In order of address. */
    public Collection<Stretch> stretches() {
        return byAddress.values();
    }

    public @Nullable Stretch at(int address) {
        Map.Entry<Integer, Stretch> before = byAddress.floorEntry(address);
        return before != null && address < before.getValue().end() ? before.getValue() : null;
    }

    /** The other routines whose code this one holds, with the bytes of each. */
    public Map<Symbol, Integer> absorbedBy(Symbol host) {
        return guests.getOrDefault(host, Map.of());
    }

    /** The other routines of the source that hold this one's code. */
    public List<Symbol> hostsOf(Symbol source) {
        return hosts.getOrDefault(source, Set.of()).stream()
                .filter(host -> !host.isGenerated())
                .toList();
    }

    /** Whether a routine has left the story altogether, as opposed to living on inside another. */
    public boolean isAbsent(Symbol symbol) {
        return symbol.isStripped() && !hosts.containsKey(symbol);
    }
}
