package inform.analyzer.model;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;

/** One build of a game: its symbols, and the graph of their references. */
public final class Program {
    private final DebugFile debug;
    private final Links links;
    private final Evidence evidence;
    private final List<Symbol> symbols;
    private final List<Reference> references;
    private final Map<Symbol, List<Mention>> mentionsBy;
    private final Map<Symbol, List<Mention>> mentionsOf;
    private final Ledger ledger;

    /** @param blocks the strings, words and so on whose users the evidence gives */
    public Program(DebugFile debug, Links links, List<Block> blocks, Evidence evidence) {
        this.debug = debug;
        this.links = links;
        this.evidence = evidence;
        this.ledger = new Ledger(debug, links, blocks);
        // Exact references describe the source, which has none of the optimiser's routines.
        Stream<Symbol> defined = debug.symbols().stream().filter(symbol -> !(isExact() && symbol.isGenerated()));
        this.symbols = Stream.concat(links.tables().stream(), defined).toList();
        this.references = links.references();
        this.mentionsBy = links.mentions().stream().collect(Collectors.groupingBy(Mention::from));
        this.mentionsOf = links.mentions().stream().collect(Collectors.groupingBy(Mention::to));
    }

    /** A graph of these edges, with these vertices and any others that the edges join. */
    public static Graph<Symbol, Reference> graphOf(Collection<Symbol> vertices, Collection<Reference> edges) {
        Graph<Symbol, Reference> graph = new DirectedPseudograph<>(Reference.class);
        vertices.forEach(graph::addVertex);
        for (Reference edge : edges) {
            graph.addVertex(edge.from());
            graph.addVertex(edge.to());
            graph.addEdge(edge.from(), edge.to(), edge);
        }
        return graph;
    }

    public DebugFile debug() {
        return debug;
    }

    public Evidence evidence() {
        return evidence;
    }

    public boolean hasReferences() {
        return evidence.source() != Evidence.Source.NONE;
    }

    public boolean isExact() {
        return evidence.source() == Evidence.Source.EXACT;
    }

    /** Whether reading can be told from writing, which the first release's debug files do not allow. */
    public boolean knowsAccesses() {
        return evidence.hasAccesses();
    }

    /** Refuses a report that cannot be made without references. */
    public void requireReferences(String report) {
        if (!hasReferences()) {
            throw new AnalysisException(debug.path() + ": cannot report " + report + ": " + evidence.description());
        }
    }

    public List<Symbol> symbols() {
        return symbols;
    }

    public List<Reference> references() {
        return references;
    }

    public List<Mention> mentionsBy(Symbol symbol) {
        return mentionsBy.getOrDefault(symbol, List.of());
    }

    public List<Mention> mentionsOf(Symbol symbol) {
        return mentionsOf.getOrDefault(symbol, List.of());
    }

    public boolean mayAnswer(Symbol receiver, Symbol owner) {
        return links.mayAnswer(receiver, owner);
    }

    public Ledger ledger() {
        return ledger;
    }

    public ObjectFacts facts(Symbol object) {
        return links.facts(object);
    }

    public Set<Symbol> ancestors(Symbol object) {
        return links.ancestors(object);
    }

    /** The symbol's size, with its share of strings and words. A stripped routine has the size that it would have had. */
    public long bytes(Symbol symbol) {
        return bytesInStory(symbol) + (symbol.isStripped() ? symbol.extent().bytes() : 0);
    }

    /** The bytes of the story file that are charged to the symbol. */
    public long bytesInStory(Symbol symbol) {
        return ledger.bytesOf(symbol);
    }

    /** The name, followed by an object's short name where that says more. */
    public String title(Symbol symbol) {
        String shortName = facts(symbol).shortName();
        boolean madeUp =
                shortName.equalsIgnoreCase(symbol.name()) || shortName.equalsIgnoreCase("(" + symbol.name() + ")");
        return shortName.isEmpty() || madeUp ? symbol.name() : symbol.name() + " \"" + shortName + "\"";
    }
}
