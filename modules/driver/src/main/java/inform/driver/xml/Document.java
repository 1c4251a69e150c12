package inform.driver.xml;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.xml.XmlFactory;
import com.fasterxml.jackson.dataformat.xml.deser.FromXmlParser;
import inform.driver.PluginException;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads one of our XML files into {@link Element}s. It uses Jackson's streaming parser, which keeps order and line
 * numbers and starts much faster than data binding.
 *
 * @param title how messages name the file
 * @param problem what a fault in it counts as
 */
public record Document(String fileName, byte[] bytes, String title, Problem problem) {
    /** Jackson reports an empty element as it does an attribute, so they are told apart by name. */
    private static final Set<String> ELEMENTS = Set.of("backend", "pass", "front-end", "filter", "option", "defaults");

    /** Left on, it has faults in text thrown later, as unchecked exceptions. */
    private static final String LAZY_PARSING = "com.ctc.wstx.lazyParsing";

    /** Editors use these to find the schema. */
    private static final Set<String> SCHEMA_HINTS = Set.of("noNamespaceSchemaLocation", "schemaLocation");

    /** Reads the file, whose root must have this name and a format version up to {@code newestFormat}. */
    public Element read(String rootName, int newestFormat) {
        XmlFactory jackson = new XmlFactory();
        XMLInputFactory input = jackson.getXMLInputFactory();
        input.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        input.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        if (input.isPropertySupported(LAZY_PARSING)) {
            input.setProperty(LAZY_PARSING, false);
        }
        try {
            XMLStreamReader reader = input.createXMLStreamReader(new ByteArrayInputStream(bytes));
            while (reader.next() != XMLStreamConstants.START_ELEMENT) {
                if (reader.getEventType() == XMLStreamConstants.DTD) {
                    throw fault(reader.getLocation().getLineNumber(), "a DOCTYPE is not allowed");
                }
            }
            int line = reader.getLocation().getLineNumber();
            if (!reader.getLocalName().equals(rootName)) {
                throw fault(line, "the root must be <" + rootName + ">, not <" + reader.getLocalName() + ">");
            }
            FromXmlParser parser = jackson.createParser(reader);
            parser.nextToken();
            Element root = element(rootName, line, parser);
            while (reader.hasNext()) {
                reader.next();
            }
            root.checkVersion("format", newestFormat);
            return root;
        } catch (IOException | XMLStreamException e) {
            throw malformed(e);
        }
    }

    private Element element(String name, int line, FromXmlParser parser) throws IOException {
        Element element = new Element(name, new LinkedHashMap<>(), new ArrayList<>(), line, this);
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            if (!parser.getValueAsString("").isBlank()) {
                element.attributes().put("", parser.getText());
            }
            return element;
        }
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String field = parser.currentName();
            int fieldLine = parser.currentTokenLocation().getLineNr();
            if (parser.nextToken() == JsonToken.START_OBJECT || ELEMENTS.contains(field)) {
                element.children().add(element(field, fieldLine, parser));
            } else if (!SCHEMA_HINTS.contains(field)) {
                element.attributes().put(field, parser.getValueAsString(""));
            }
        }
        return element;
    }

    private PluginException malformed(Exception thrown) {
        int line = 1;
        String reason = String.valueOf(thrown.getMessage());
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof XMLStreamException fault && fault.getLocation() != null) {
                line = fault.getLocation().getLineNumber();
                reason = String.valueOf(fault.getMessage());
            }
        }
        return fault(
                line, "it is not well-formed XML: " + reason.lines().findFirst().orElse(""));
    }

    PluginException fault(int line, String message, Note... notes) {
        SourceMap sources = new SourceMap();
        SourceFile file = sources.add(fileName, bytes);
        int offset = file.lineStart(Math.max(1, Math.min(line, file.lineCount())));
        return new PluginException(problem, sources.locate(file.base() + offset), title + ": " + message, notes);
    }
}
