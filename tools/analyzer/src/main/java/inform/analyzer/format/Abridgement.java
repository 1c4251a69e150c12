package inform.analyzer.format;

import inform.analyzer.format.Diagram.Arrow;
import inform.analyzer.format.Diagram.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a diagram down to what can be read. It keeps the nodes that lead to the most weight, each with one arrow that
 * shows how it is reached, then as many further arrows as there is room for, and counts the other nodes in a few boxes.
 */
final class Abridgement {
    static final String FOLDED = "folded";

    private static final String INDIRECT = "leads to";
    private static final int MOST_FOLDS = 10;
    private static final int FAIR_SHARE = 6;
    private static final double ARROWS_PER_NODE = 1.25;

    /** A few nodes too many take no more room than the boxes that would count them. */
    private static final double SLACK = 1.12;

    /** A helper that everything calls would otherwise gather arrows from all over the picture. */
    private static final int MOST_ARROWS_IN = 2;

    private static final Comparator<Node> WEIGHTIEST_FIRST =
            Comparator.comparingLong((Node node) -> node.weight().amount()).reversed();

    private record Step(Node node, @Nullable Arrow arrow, int depth, int order) {}

    private final Diagram whole;
    private final int mostNodes;
    private final Diagram result = new Diagram();
    private final Set<Node> kept = new LinkedHashSet<>();
    private final Set<Arrow> drawn = new HashSet<>();
    private final Map<Node, Integer> arrowsIn = new HashMap<>();

    /** The arrow that ends the shortest way to each node. */
    private final Map<Node, Arrow> firstArrow = new HashMap<>();

    private final Map<Node, Integer> depths = new LinkedHashMap<>();

    Abridgement(Diagram whole, int mostNodes) {
        this.whole = whole;
        this.mostNodes = mostNodes;
    }

    Diagram diagram() {
        if (whole.nodes().size() <= mostNodes * SLACK && whole.arrows().size() <= 2L * mostNodes) {
            return whole;
        }
        search(whole.nodes().stream().sorted(WEIGHTIEST_FIRST).toList());
        List<Node> ranked = rank();
        ranked.stream().limit(mostNodes).forEach(kept::add);
        kept.forEach(node -> result.addNode(node, node.label(), node.kind(), node.group(), node.weight()));
        List<Arrow> between = whole.arrows().stream()
                .filter(arrow -> kept.contains(arrow.from()) && kept.contains(arrow.to()) && arrow.from() != arrow.to())
                .sorted(Comparator.comparing(Arrow::stroke).thenComparing(Arrow::to, WEIGHTIEST_FIRST))
                .toList();
        between.stream()
                .filter(arrow ->
                        arrow.from().weight().isPinned() && arrow.to().weight().isPinned())
                .forEach(this::draw);
        kept.stream().flatMap(node -> Stream.ofNullable(firstArrow.get(node))).forEach(this::draw);
        for (Arrow arrow : between) {
            if (result.arrows().size() < mostNodes * ARROWS_PER_NODE
                    && (arrow.stroke() == Diagram.Stroke.HEAVY
                            || arrow.stroke() == Diagram.Stroke.SOLID && depth(arrow.from()) < depth(arrow.to()))
                    && arrowsIn.getOrDefault(arrow.to(), 0) < MOST_ARROWS_IN) {
                draw(arrow);
            }
        }
        fold(ranked.subList(kept.size(), ranked.size()));
        result.addNote("Shows the weightiest " + Text.number(kept.size()) + " of " + Text.count(ranked.size(), "node")
                + ", and " + Text.number(drawn.size()) + " of "
                + Text.count(whole.arrows().size(), "edge")
                + ". --nodes N draws more; text and JSON have them all.");
        whole.notes().forEach(result::addNote);
        return result;
    }

    private void search(List<Node> ranked) {
        Map<Node, List<Arrow>> outgoing = whole.arrows().stream()
                .sorted(Comparator.comparing(Arrow::stroke))
                .collect(Collectors.groupingBy(Arrow::from));
        Set<Node> targets = whole.arrows().stream().map(Arrow::to).collect(Collectors.toSet());
        Stream<Node> tops = ranked.stream().filter(node -> node.weight().isPinned() || !targets.contains(node));
        for (Node start : Stream.concat(tops, ranked.stream()).toList()) {
            Queue<Step> pending =
                    new PriorityQueue<>(Comparator.comparingInt(Step::depth).thenComparingInt(Step::order));
            pending.add(new Step(start, null, 0, 0));
            int steps = 0;
            while (!pending.isEmpty()) {
                Step step = pending.remove();
                if (depths.putIfAbsent(step.node(), step.depth()) != null) {
                    continue;
                }
                Stream.ofNullable(step.arrow()).forEach(arrow -> firstArrow.put(step.node(), arrow));
                for (Arrow arrow : outgoing.getOrDefault(step.node(), List.of())) {
                    pending.add(new Step(arrow.to(), arrow, step.depth() + length(arrow), ++steps));
                }
            }
        }
    }

    /** A plain arrow is surer to be followed than any other kind. */
    private static int length(Arrow arrow) {
        return Math.max(0, 2 * arrow.stroke().ordinal() - 1);
    }

    /** A node outweighs all that the search found by way of it, so what is kept hangs together. */
    private List<Node> rank() {
        List<Node> order = new ArrayList<>(depths.keySet());
        Map<Node, Double> totals = new HashMap<>();
        for (int i = order.size() - 1; i >= 0; i--) {
            Node node = order.get(i);
            double total = totals.merge(node, (double) node.weight().amount(), Double::sum);
            Arrow step = firstArrow.get(node);
            if (step != null) {
                totals.merge(step.from(), total, Double::sum);
            }
        }
        order.sort(Comparator.comparingDouble(node -> -totals.getOrDefault(node, 0.0)));
        return order;
    }

    private int depth(Node node) {
        return depths.getOrDefault(node, 0);
    }

    private @Nullable Node keptAbove(Node node) {
        Arrow step = firstArrow.get(node);
        while (step != null && !kept.contains(step.from())) {
            step = firstArrow.get(step.from());
        }
        return step == null ? null : step.from();
    }

    private void draw(Arrow arrow) {
        boolean parallel = drawn.stream().anyMatch(other -> other.from() == arrow.from() && other.to() == arrow.to());
        if (!parallel) {
            drawn.add(arrow);
            result.addArrow(arrow.from(), arrow.to(), arrow.label(), arrow.stroke());
            arrowsIn.merge(arrow.to(), 1, Integer::sum);
        }
    }

    private void fold(List<Node> rest) {
        List<Map.Entry<String, List<Node>>> folds = rest.stream()
                .collect(Collectors.groupingBy(node -> node.weight().fold(), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparingInt(fold -> -fold.getValue().size()))
                .toList();
        folds.stream().limit(MOST_FOLDS).forEach(fold -> addFold(fold.getKey(), fold.getValue()));
        addFold(
                "",
                folds.stream()
                        .skip(MOST_FOLDS)
                        .flatMap(fold -> fold.getValue().stream())
                        .toList());
    }

    /** The box hangs from the node that leads to the most of its members, if that is a fair share of them. */
    private void addFold(String name, List<Node> members) {
        if (members.isEmpty()) {
            return;
        }
        Object key = new Object();
        String label = Text.number(members.size()) + " more" + (name.isEmpty() ? "" : ": " + name);
        result.addNode(key, label, FOLDED, members.get(0).group(), new Diagram.Weight(0, "", name));
        members.stream()
                .flatMap(member -> Stream.ofNullable(keptAbove(member)))
                .collect(Collectors.groupingBy(node -> node, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .filter(most -> most.getValue() * FAIR_SHARE >= members.size())
                .ifPresent(most -> result.addArrow(most.getKey(), key, INDIRECT, Diagram.Stroke.DOTTED));
    }
}
