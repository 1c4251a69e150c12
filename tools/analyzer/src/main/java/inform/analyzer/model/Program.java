package inform.analyzer.model;

import java.util.Collection;
import java.util.List;
import java.util.Set;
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
    private final Graph<Symbol, Reference> graph;

    public Program(DebugFile debug, Links links, Evidence evidence) {
        this.debug = debug;
        this.links = links;
        this.evidence = evidence;
        this.symbols =
                Stream.concat(links.tables().stream(), debug.symbols().stream()).toList();
        this.references = links.references();
        this.graph = graphOf(symbols, references);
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

    public Graph<Symbol, Reference> graph() {
        return graph;
    }

    public ObjectFacts facts(Symbol object) {
        return links.facts(object);
    }

    public Set<Symbol> ancestors(Symbol object) {
        return links.ancestors(object);
    }

    /** The symbol's size. A stripped routine has the size that it would have had. */
    public int bytes(Symbol symbol) {
        if (symbol.kind() == Kind.GLOBAL) {
            return symbol.place().origin() == Origin.VENEER
                    ? 0
                    : debug.machine().wordSize();
        }
        return symbol.kind().isObject()
                ? facts(symbol).bytes()
                : symbol.extent().bytes();
    }

    /** The bytes that the symbol takes up in the story file. */
    public int bytesInStory(Symbol symbol) {
        if (symbol.kind() == Kind.ARRAY) {
            // Glulx need not store the zeros that end its memory.
            return Math.max(0, Math.min(bytes(symbol), debug.storyBytes() - symbol.address()));
        }
        return symbol.isStripped() ? 0 : bytes(symbol);
    }

    /** The name, followed by an object's short name where that says more. */
    public String title(Symbol symbol) {
        String shortName = facts(symbol).shortName();
        boolean madeUp =
                shortName.equalsIgnoreCase(symbol.name()) || shortName.equalsIgnoreCase("(" + symbol.name() + ")");
        return shortName.isEmpty() || madeUp ? symbol.name() : symbol.name() + " \"" + shortName + "\"";
    }
}
