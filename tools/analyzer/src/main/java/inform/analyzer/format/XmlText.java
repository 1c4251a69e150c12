package inform.analyzer.format;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An XML document under construction. Whatever it is given stays text. */
final class XmlText {
    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter xml;

    /** Writes a document's content. */
    interface Content {
        void writeTo(XmlText xml) throws XMLStreamException;
    }

    private XmlText() throws XMLStreamException {
        xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    }

    static String document(Content content) {
        try {
            XmlText document = new XmlText();
            document.xml.writeStartDocument("UTF-8", "1.0");
            content.writeTo(document);
            document.xml.writeEndDocument();
            document.xml.close();
            return document.text + "\n";
        } catch (XMLStreamException e) {
            throw new IllegalStateException("writing to a string cannot fail", e);
        }
    }

    /** Begins an element on a new line. The attributes are names and values in turn. */
    XmlText open(String element, Object... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        return openInLine(element, attributes);
    }

    XmlText openInLine(String element, Object... attributes) throws XMLStreamException {
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1] instanceof Double number ? Math.round(number) : attributes[i + 1];
            xml.writeAttribute(attributes[i].toString(), value.toString());
        }
        return this;
    }

    XmlText text(String characters) throws XMLStreamException {
        xml.writeCharacters(characters);
        return this;
    }

    XmlText close() throws XMLStreamException {
        xml.writeEndElement();
        return this;
    }
}
