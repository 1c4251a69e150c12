package inform.analyzer.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Where each part of a diagram goes, as the Eclipse Layout Kernel's layered algorithm has it. */
final class Drawing {
    /** Of the monospaced fonts in which {@link Svg} writes a label and its detail. */
    static final double LETTER_WIDTH = 7.9;

    static final double SMALL_LETTER_WIDTH = 6.1;

    private static final int PADDING = 8;
    private static final int LINE_HEIGHT = 12;
    private static final int BOX_HEIGHT = 24;
    private static final double LAYER_GAP = 36;
    private static final double NODE_GAP = 8;
    private static final double EDGE_GAP = 7;
    private static final double ASPECT_RATIO = 1.4;
    private static final int THOROUGHNESS = 4;

    record Point(double x, double y) {}

    record Box(double x, double y, double width, double height) {}

    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<String, ElkNode> frames = new LinkedHashMap<>();
    private final Map<Diagram.Node, ElkNode> boxes = new HashMap<>();
    private final Map<Object, ElkPort> exits = new HashMap<>();
    private final Map<Diagram.Arrow, ElkEdge> edges = new HashMap<>();

    Drawing(Diagram diagram) {
        configure(root);
        diagram.groups().forEach((group, nodes) -> {
            ElkNode parent = group.isEmpty() ? root : addFrame(group);
            nodes.forEach(node -> addBox(node, parent));
        });
        diagram.arrows().forEach(this::addEdge);
        new RecursiveGraphLayoutEngine().layout(root, new NullElkProgressMonitor());
    }

    private static void configure(ElkNode graph) {
        graph.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        graph.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(CoreOptions.ASPECT_RATIO, ASPECT_RATIO);
        graph.setProperty(CoreOptions.SPACING_NODE_NODE, NODE_GAP);
        graph.setProperty(CoreOptions.SPACING_EDGE_EDGE, EDGE_GAP);
        graph.setProperty(CoreOptions.SPACING_EDGE_NODE, EDGE_GAP);
        graph.setProperty(CoreOptions.SPACING_COMPONENT_COMPONENT, 2 * EDGE_GAP);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, LAYER_GAP);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, EDGE_GAP);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 2 * EDGE_GAP);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.LINEAR_SEGMENTS);
        graph.setProperty(LayeredOptions.THOROUGHNESS, THOROUGHNESS);
    }

    private ElkNode addFrame(String title) {
        ElkNode frame = ElkGraphUtil.createNode(root);
        configure(frame);
        frame.setProperty(CoreOptions.PADDING, new ElkPadding(BOX_HEIGHT, PADDING, PADDING, PADDING));
        root.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
        frames.put(title, frame);
        return frame;
    }

    private void addBox(Diagram.Node node, ElkNode parent) {
        String detail = node.weight().detail();
        double text = Math.max(
                node.label().length() * LETTER_WIDTH,
                Math.max(detail.length(), node.group().length()) * SMALL_LETTER_WIDTH);
        ElkNode box = ElkGraphUtil.createNode(parent);
        box.setDimensions(text + 2 * PADDING, BOX_HEIGHT + (detail.isEmpty() ? 0 : LINE_HEIGHT));
        boxes.put(node, box);
    }

    private void addEdge(Diagram.Arrow arrow) {
        // Arrows of one kind leave a node as one trunk, unless each has to carry its own count.
        Object trunk = Diagram.isCount(arrow) ? arrow : List.of(arrow.from(), arrow.stroke());
        ElkPort exit = exits.computeIfAbsent(trunk, unused -> ElkGraphUtil.createPort(boxes.get(arrow.from())));
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(exit, boxes.get(arrow.to()));
        if (Diagram.isCount(arrow)) {
            ElkGraphUtil.createLabel(arrow.label(), edge)
                    .setDimensions(arrow.label().length() * SMALL_LETTER_WIDTH, LINE_HEIGHT);
        }
        edges.put(arrow, edge);
    }

    Box bounds() {
        return place(root);
    }

    Map<String, Box> frames() {
        Map<String, Box> placed = new LinkedHashMap<>();
        frames.forEach((title, frame) -> placed.put(title, place(frame)));
        return placed;
    }

    Box boxOf(Diagram.Node node) {
        return place(Objects.requireNonNull(boxes.get(node)));
    }

    List<Point> routeOf(Diagram.Arrow arrow) {
        ElkEdge edge = Objects.requireNonNull(edges.get(arrow));
        Box origin = place(edge.getContainingNode());
        List<Point> route = new ArrayList<>();
        for (ElkEdgeSection section : edge.getSections()) {
            route.add(new Point(origin.x() + section.getStartX(), origin.y() + section.getStartY()));
            section.getBendPoints()
                    .forEach(bend -> route.add(new Point(origin.x() + bend.getX(), origin.y() + bend.getY())));
            route.add(new Point(origin.x() + section.getEndX(), origin.y() + section.getEndY()));
        }
        return route;
    }

    /** Where the baseline of an arrow's count begins. */
    Point labelOf(Diagram.Arrow arrow) {
        ElkEdge edge = Objects.requireNonNull(edges.get(arrow));
        Box origin = place(edge.getContainingNode());
        ElkLabel label = edge.getLabels().get(0);
        return new Point(origin.x() + label.getX(), origin.y() + label.getY() + label.getHeight() - 2);
    }

    private static Box place(ElkNode node) {
        Box parent = node.getParent() == null ? new Box(0, 0, 0, 0) : place(node.getParent());
        return new Box(parent.x() + node.getX(), parent.y() + node.getY(), node.getWidth(), node.getHeight());
    }
}
