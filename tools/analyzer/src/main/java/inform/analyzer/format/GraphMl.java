package inform.analyzer.format;

import java.util.List;
import javax.xml.stream.XMLStreamException;

/** Writes a diagram as GraphML, for Gephi, yEd and the like. */
final class GraphMl {
    private GraphMl() {}

    static String write(Diagram diagram) {
        return XmlText.document(xml -> write(diagram, xml));
    }

    private static void write(Diagram diagram, XmlText xml) throws XMLStreamException {
        xml.open("graphml", "xmlns", "http://graphml.graphdrawing.org/xmlns");
        for (String key : List.of("label", "kind", "group")) {
            xml.open("key", "id", key, "for", "all", "attr.name", key, "attr.type", "string")
                    .close();
        }
        xml.open("graph", "edgedefault", "directed");
        for (Diagram.Node node : diagram.nodes()) {
            xml.open("node", "id", node.id());
            data(xml, "label", node.label());
            data(xml, "kind", node.kind());
            data(xml, "group", node.group());
            xml.close();
        }
        for (Diagram.Arrow arrow : diagram.arrows()) {
            xml.open("edge", "source", arrow.from().id(), "target", arrow.to().id());
            data(xml, "label", arrow.label());
            xml.close();
        }
    }

    private static void data(XmlText xml, String key, String value) throws XMLStreamException {
        if (!value.isEmpty()) {
            xml.openInLine("data", "key", key).text(value).close();
        }
    }
}
