package inform.analyzer.format;

import java.io.StringWriter;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a diagram as GraphML, for Gephi, yEd and the like. */
final class GraphMl {
    private final XMLStreamWriter xml;

    private GraphMl(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static String write(Diagram diagram) {
        StringWriter text = new StringWriter();
        try {
            new GraphMl(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).document(diagram);
        } catch (XMLStreamException e) {
            throw new IllegalStateException("writing to a string cannot fail", e);
        }
        return text.toString();
    }

    private void document(Diagram diagram) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open("graphml");
        xml.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
        for (String key : List.of("label", "kind", "group")) {
            open("key", "id", key, "for", "all", "attr.name", key, "attr.type", "string");
            xml.writeEndElement();
        }
        open("graph", "edgedefault", "directed");
        for (Diagram.Node node : diagram.nodes()) {
            open("node", "id", node.id());
            data("label", node.label());
            data("kind", node.kind());
            data("group", node.group());
            xml.writeEndElement();
        }
        for (Diagram.Arrow arrow : diagram.arrows()) {
            open("edge", "source", arrow.from().id(), "target", arrow.to().id());
            data("label", arrow.label());
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.writeCharacters("\n");
        xml.close();
    }

    private void open(String element, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], attributes[i + 1]);
        }
    }

    private void data(String key, String value) throws XMLStreamException {
        if (!value.isEmpty()) {
            xml.writeStartElement("data");
            xml.writeAttribute("key", key);
            xml.writeCharacters(value);
            xml.writeEndElement();
        }
    }
}
