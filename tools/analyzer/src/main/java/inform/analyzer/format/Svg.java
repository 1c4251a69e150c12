package inform.analyzer.format;

import inform.analyzer.model.AnalysisException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** Draws a diagram, with its notes and a key to its colours and strokes above it. */
final class Svg {
    /** Layout takes minutes beyond this many nodes and arrows, and nobody could read the picture. */
    private static final int MOST_PARTS = 2000;

    private static final List<String> COLOURS =
            List.of("#cfe2fa", "#d3efd6", "#fbe9bd", "#e5d9f7", "#cdeeed", "#f8dcc6", "#e6edbf", "#f7d6e4");
    private static final String NEUTRAL = "#eceff3";
    private static final int MARGIN = 12;
    private static final int LINE = 18;
    private static final int SAMPLE = 26;
    private static final int NARROWEST = 480;
    private static final int CORNER = 6;
    private static final int INSET = 8;
    private static final int BASELINE = 16;
    private static final int DETAIL_BASELINE = 29;
    private static final String STYLE = """
            text { font: 13px 'DejaVu Sans Mono', Menlo, Consolas, monospace; fill: #1d2530; white-space: pre }
            .small { font-size: 10px; fill: #4a5563 }
            .box { stroke: #8a94a3 } .pinned { stroke: #1d2530; stroke-width: 2 } .folded { stroke-dasharray: 4 3 }
            .frame { fill: none; stroke: #b8c0cb }
            .edge { fill: none; stroke: #5b6675; stroke-width: 1.1; marker-end: url(#head) }
            .bold { stroke: #8a4fc4; stroke-width: 1.8 } .dashed { stroke: #b06a00; stroke-dasharray: 6 3 }
            .heavy { stroke: #c2410c; stroke-width: 3 }
            .dotted { stroke-dasharray: 2 3 } .edge:hover { stroke: #d12b1f; stroke-width: 3 }
            """;

    private final Diagram diagram;
    private final Drawing drawing;
    private final List<String> coloured;
    private final Map<Diagram.Stroke, Set<String>> strokes = new EnumMap<>(Diagram.Stroke.class);

    private Svg(Diagram diagram) {
        this.diagram = diagram;
        this.drawing = new Drawing(diagram);
        this.coloured = diagram.nodes().stream()
                .map(node -> node.weight().fold())
                .filter(fold -> !fold.isEmpty())
                .collect(Collectors.groupingBy(fold -> fold, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(COLOURS.size())
                .map(Map.Entry::getKey)
                .toList();
        diagram.arrows().stream()
                .filter(arrow -> !Diagram.isCount(arrow))
                .forEach(arrow -> strokes.computeIfAbsent(arrow.stroke(), unused -> new TreeSet<>())
                        .add(arrow.label()));
    }

    static String write(Diagram diagram) {
        if (diagram.nodes().size() + diagram.arrows().size() > MOST_PARTS) {
            throw new AnalysisException("this graph is too large to draw; give --nodes a smaller number, narrow it"
                    + " (calls takes --from, --to and --depth), or explore it with the report command");
        }
        return XmlText.document(new Svg(diagram)::document);
    }

    private void document(XmlText xml) throws XMLStreamException {
        double heading = Stream.concat(diagram.notes().stream().map(Svg::widthOf), keyWidths())
                .reduce((double) NARROWEST, Math::max);
        double width = Math.max(drawing.bounds().width(), heading + 2 * MARGIN);
        int top = MARGIN + LINE * (diagram.notes().size() + 2);
        double height = top + drawing.bounds().height();
        xml.open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + Math.round(width) + " " + Math.round(height));
        xml.open("style").text(STYLE).close();
        xml.open(
                "marker",
                "id",
                "head",
                "viewBox",
                "0 0 8 8",
                "refX",
                "8",
                "refY",
                "4",
                "markerWidth",
                "7",
                "markerHeight",
                "7",
                "markerUnits",
                "userSpaceOnUse",
                "orient",
                "auto");
        xml.open("path", "d", "M0,0L8,4L0,8Z", "fill", "#5b6675").close().close();
        xml.open("rect", "width", "100%", "height", "100%", "fill", "white").close();
        writeHeading(xml);
        xml.open("g", "transform", "translate(0," + top + ")");
        for (Map.Entry<String, Drawing.Box> frame : drawing.frames().entrySet()) {
            Drawing.Box box = frame.getValue();
            rectangle(xml, box, "frame", "none");
            label(xml, box.x() + INSET, box.y() + BASELINE, "small", frame.getKey());
        }
        for (Diagram.Arrow arrow : diagram.arrows()) {
            writeArrow(xml, arrow);
        }
        for (Diagram.Node node : diagram.nodes()) {
            writeNode(xml, node);
        }
    }

    private Stream<Double> keyWidths() {
        return Stream.of(coloured.stream(), strokes.values().stream().map(Svg::meaning))
                .map(row -> row.mapToDouble(Svg::keyWidth).sum());
    }

    private void writeHeading(XmlText xml) throws XMLStreamException {
        double y = LINE;
        for (String note : diagram.notes()) {
            label(xml, MARGIN, y, "small", note);
            y += LINE;
        }
        double x = MARGIN;
        for (String fold : coloured) {
            rectangle(xml, new Drawing.Box(x, y - MARGIN + 2, SAMPLE, MARGIN), "box", colourOf(fold));
            label(xml, x + SAMPLE + CORNER, y, "small", fold);
            x += keyWidth(fold);
        }
        x = MARGIN;
        y += LINE;
        for (Map.Entry<Diagram.Stroke, Set<String>> stroke : strokes.entrySet()) {
            String line = "M" + Math.round(x) + "," + Math.round(y - CORNER / 2.0) + "h" + SAMPLE;
            xml.open("path", "class", classOf(stroke.getKey()), "d", line).close();
            label(xml, x + SAMPLE + CORNER, y, "small", meaning(stroke.getValue()));
            x += keyWidth(meaning(stroke.getValue()));
        }
    }

    private void writeArrow(XmlText xml, Diagram.Arrow arrow) throws XMLStreamException {
        xml.open("path", "class", classOf(arrow.stroke()), "d", rounded(drawing.routeOf(arrow)));
        xml.openInLine("title")
                .text(arrow.from().label() + " to " + arrow.to().label() + ": " + arrow.label())
                .close()
                .close();
        if (Diagram.isCount(arrow)) {
            Drawing.Point at = drawing.labelOf(arrow);
            label(xml, at.x(), at.y(), "small", arrow.label());
        }
    }

    /** Round corners show which way an edge turns where several run together. */
    private static String rounded(List<Drawing.Point> route) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < route.size(); i++) {
            Drawing.Point point = route.get(i);
            if (i == 0 || i == route.size() - 1) {
                path.append(i == 0 ? "M" : "L").append(spell(point));
            } else {
                path.append("L" + spell(towards(point, route.get(i - 1))) + "Q" + spell(point) + " "
                        + spell(towards(point, route.get(i + 1))));
            }
        }
        return path.toString();
    }

    private static Drawing.Point towards(Drawing.Point corner, Drawing.Point next) {
        double share = Math.min(0.5, CORNER / Math.hypot(next.x() - corner.x(), next.y() - corner.y()));
        return new Drawing.Point(
                corner.x() + (next.x() - corner.x()) * share, corner.y() + (next.y() - corner.y()) * share);
    }

    private static String spell(Drawing.Point point) {
        return Math.round(point.x()) + "," + Math.round(point.y());
    }

    private void writeNode(XmlText xml, Diagram.Node node) throws XMLStreamException {
        Drawing.Box box = drawing.boxOf(node);
        String style = node.kind().equals(Abridgement.FOLDED)
                ? " folded"
                : node.weight().isPinned() ? " pinned" : "";
        rectangle(xml, box, "box" + style, colourOf(node.weight().fold()));
        label(xml, box.x() + INSET, box.y() + BASELINE, "name", node.label());
        if (!node.weight().detail().isEmpty()) {
            label(
                    xml,
                    box.x() + INSET,
                    box.y() + DETAIL_BASELINE,
                    "small",
                    node.weight().detail());
        }
    }

    private static void rectangle(XmlText xml, Drawing.Box box, String style, String fill) throws XMLStreamException {
        xml.open(
                        "rect",
                        "class",
                        style,
                        "x",
                        box.x(),
                        "y",
                        box.y(),
                        "width",
                        box.width(),
                        "height",
                        box.height(),
                        "rx",
                        "4",
                        "fill",
                        fill)
                .close();
    }

    private static void label(XmlText xml, double x, double y, String style, String text) throws XMLStreamException {
        xml.open("text", "class", style, "x", x, "y", y).text(text).close();
    }

    private String colourOf(String fold) {
        return coloured.contains(fold) ? COLOURS.get(coloured.indexOf(fold)) : NEUTRAL;
    }

    private static String classOf(Diagram.Stroke stroke) {
        return "edge " + stroke.name().toLowerCase(Locale.ROOT);
    }

    private static String meaning(Set<String> labels) {
        return String.join(" or ", labels);
    }

    private static double keyWidth(String text) {
        return SAMPLE + CORNER + widthOf(text) + LINE;
    }

    private static double widthOf(String text) {
        return text.length() * Drawing.SMALL_LETTER_WIDTH;
    }
}
