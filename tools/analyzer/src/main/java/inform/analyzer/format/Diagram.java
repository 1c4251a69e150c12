package inform.analyzer.format;

import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A labelled graph to draw or export. */
public final class Diagram {
    /** How an arrow is drawn. */
    public enum Stroke {
        SOLID,
        BOLD,
        DASHED,
        DOTTED
    }

    /** @param group the file that it is drawn inside, or nothing */
    record Node(String id, String label, String kind, String group) {}

    record Arrow(Node from, Node to, String label, Stroke stroke) {}

    private final Map<Object, Node> nodes = new LinkedHashMap<>();
    private final List<Arrow> arrows = new ArrayList<>();

    /** A diagram of references, with a stroke for each kind. */
    public static Diagram of(Collection<Symbol> symbols, Collection<Reference> edges, boolean groupByFile) {
        Diagram diagram = new Diagram();
        Stream.concat(symbols.stream(), edges.stream().flatMap(edge -> Stream.of(edge.from(), edge.to())))
                .forEach(symbol -> diagram.addNode(
                        symbol,
                        symbol.name(),
                        symbol.kind().toString(),
                        groupByFile ? symbol.place().fileName() : ""));
        for (Reference edge : edges) {
            Stroke certain =
                    switch (edge.use()) {
                        case CALL, NAME -> Stroke.SOLID;
                        case MESSAGE -> Stroke.BOLD;
                        case ADDRESS -> Stroke.DASHED;
                    };
            diagram.addArrow(edge.from(), edge.to(), edge.label(), edge.possible() ? Stroke.DOTTED : certain);
        }
        return diagram;
    }

    /** Adds a node for the key, unless it has one. */
    public void addNode(Object key, String label, String kind, String group) {
        if (!nodes.containsKey(key)) {
            nodes.put(key, new Node("n" + nodes.size(), Text.printable(label), kind, Text.printable(group)));
        }
    }

    public void addArrow(Object from, Object to, String label, Stroke stroke) {
        arrows.add(new Arrow(
                Objects.requireNonNull(nodes.get(from)), Objects.requireNonNull(nodes.get(to)), label, stroke));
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

    /** What to write on an arrow in a picture: nothing on the usual, solid kind unless it carries a count. */
    static String caption(Arrow arrow) {
        boolean isCount = arrow.label().chars().allMatch(Character::isDigit);
        return arrow.stroke() == Stroke.SOLID && !isCount ? "" : arrow.label();
    }
}
