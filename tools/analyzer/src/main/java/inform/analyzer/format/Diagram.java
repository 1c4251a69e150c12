package inform.analyzer.format;

import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A labelled graph to draw or export. */
public final class Diagram {
    /** How an arrow is drawn. */
    public enum Stroke {
        /** A plain arrow that carries much. */
        HEAVY,
        SOLID,
        BOLD,
        DASHED,
        DOTTED
    }

    /**
     * How much a node matters, for a picture that cannot show them all.
     *
     * @param detail a second line for its box
     * @param fold what it is counted under when it is left out, and coloured by when it is not
     */
    public record Weight(long amount, String detail, String fold) {
        public static final Weight NONE = new Weight(0, "", "");

        /** A node of this weight is never left out. */
        public Weight pinned() {
            return new Weight(Long.MAX_VALUE, detail, fold);
        }

        boolean isPinned() {
            return amount == Long.MAX_VALUE;
        }
    }

    /** @param group the file that it is drawn inside, or nothing */
    record Node(String id, String label, String kind, String group, Weight weight) {}

    record Arrow(Node from, Node to, String label, Stroke stroke) {}

    private final Map<Object, Node> nodes = new LinkedHashMap<>();
    private final List<Arrow> arrows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** A diagram of references, with a stroke for each kind. */
    public static Diagram of(
            Collection<Symbol> symbols,
            Collection<Reference> edges,
            boolean groupByFile,
            Function<Symbol, Weight> weights) {
        Diagram diagram = new Diagram();
        Stream.concat(symbols.stream(), edges.stream().flatMap(edge -> Stream.of(edge.from(), edge.to())))
                .distinct()
                .forEach(symbol -> diagram.addNode(
                        symbol,
                        symbol.name(),
                        symbol.kind().toString(),
                        groupByFile ? symbol.place().fileName() : "",
                        weights.apply(symbol)));
        for (Reference edge : edges) {
            Stroke certain =
                    switch (edge.use()) {
                        case MESSAGE, DISPATCH -> Stroke.BOLD;
                        case ADDRESS -> Stroke.DASHED;
                        default -> Stroke.SOLID;
                    };
            diagram.addArrow(edge.from(), edge.to(), edge.label(), edge.possible() ? Stroke.DOTTED : certain);
        }
        return diagram;
    }

    /** Adds a node for the key, unless it has one. */
    public void addNode(Object key, String label, String kind, String group, Weight weight) {
        if (!nodes.containsKey(key)) {
            Weight safe = new Weight(weight.amount(), Text.printable(weight.detail()), Text.printable(weight.fold()));
            nodes.put(key, new Node("n" + nodes.size(), Text.printable(label), kind, Text.printable(group), safe));
        }
    }

    public void addArrow(Object from, Object to, String label, Stroke stroke) {
        arrows.add(new Arrow(
                Objects.requireNonNull(nodes.get(from)), Objects.requireNonNull(nodes.get(to)), label, stroke));
    }

    /** Says what has been left out, and how to see it. */
    public void addNote(String note) {
        notes.add(note);
    }

    public List<String> notes() {
        return notes;
    }

    /** The same with about this many nodes, or itself if it is small enough. */
    public Diagram abridged(int mostNodes) {
        return new Abridgement(this, mostNodes).diagram();
    }

    Collection<Node> nodes() {
        return nodes.values();
    }

    Map<String, List<Node>> groups() {
        return nodes().stream().collect(Collectors.groupingBy(Node::group, LinkedHashMap::new, Collectors.toList()));
    }

    List<Arrow> arrows() {
        return arrows;
    }

    static boolean isCount(Arrow arrow) {
        return !arrow.label().isEmpty() && arrow.label().chars().allMatch(Character::isDigit);
    }

    /** What to write on an arrow where there is no key: nothing on the usual, solid kind unless it carries a count. */
    static String caption(Arrow arrow) {
        return arrow.stroke() == Stroke.SOLID && !isCount(arrow) ? "" : arrow.label();
    }
}
