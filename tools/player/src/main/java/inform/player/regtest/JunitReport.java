package inform.player.regtest;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Results in the XML that CI services read: a suite for each file. */
public final class JunitReport {
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private final XMLStreamWriter xml;

    private JunitReport(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static String format(List<Result> results) {
        Map<Path, List<Result>> files = new LinkedHashMap<>();
        results.forEach(each -> files.computeIfAbsent(each.script().file(), file -> new ArrayList<>())
                .add(each));
        StringWriter text = new StringWriter();
        try {
            new JunitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).write(files, results);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private void write(Map<Path, List<Result>> files, List<Result> all) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        openGroup("testsuites", "i6-run", all);
        for (Map.Entry<Path, List<Result>> file : files.entrySet()) {
            openGroup("testsuite", file.getKey().toString(), file.getValue());
            for (Result result : file.getValue()) {
                writeCase(result);
            }
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
    }

    private void openGroup(String element, String name, List<Result> results) throws XMLStreamException {
        long errors =
                results.stream().filter(result -> result.crash().isPresent()).count();
        open(element, name, results.stream().mapToDouble(Result::seconds).sum());
        attribute("tests", results.size());
        attribute(
                "failures", results.stream().filter(result -> !result.passed()).count() - errors);
        attribute("errors", errors);
    }

    private void writeCase(Result result) throws XMLStreamException {
        open("testcase", result.script().name(), result.seconds());
        attribute("classname", String.valueOf(result.script().file().getFileName()));
        if (!result.passed()) {
            List<String> problems = Stream.concat(result.crash().stream(), result.failures().stream())
                    .toList();
            xml.writeStartElement(result.crash().isPresent() ? "error" : "failure");
            attribute("message", problems.get(0).lines().findFirst().orElse(""));
            close(String.join("\n", problems));
            xml.writeStartElement("system-out");
            close(result.transcript());
        }
        xml.writeEndElement();
    }

    private void open(String element, String name, double seconds) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        attribute("name", name);
        attribute("time", String.format(Locale.ROOT, "%.3f", seconds));
    }

    private void attribute(String name, Object value) throws XMLStreamException {
        xml.writeAttribute(name, NOT_XML.matcher(value.toString()).replaceAll("?"));
    }

    private void close(String text) throws XMLStreamException {
        xml.writeCharacters(NOT_XML.matcher(text).replaceAll("?"));
        xml.writeEndElement();
    }
}
