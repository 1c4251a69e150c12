package inform.analyzer.debug;

import com.ctc.wstx.exc.WstxEOFException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.xml.XmlFactory;
import com.fasterxml.jackson.dataformat.xml.deser.FromXmlParser;
import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.Block;
import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Links;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** Streams a debug file, one top-level element at a time. */
public final class DebugFileReader {
    /**
     * What a debug file holds.
     *
     * @param exact null unless the compiler listed the references
     */
    public record Contents(DebugFile debug, @Nullable Exact exact) {}

    /** What i6 adds to the standard records. The first release's files have neither accesses nor blocks. */
    public record Exact(Links links, boolean hasAccesses, List<Block> blocks) {}

    private static final String ROOT = "inform-story-file";

    private DebugFileReader() {}

    public static Contents read(Path path) {
        if (Files.isDirectory(path)) {
            throw new AnalysisException(path + ": this is a folder; give the gameinfo.dbg in it");
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            in.mark(WrongFile.BYTES_NEEDED);
            Optional<String> wrong = WrongFile.diagnose(in.readNBytes(WrongFile.BYTES_NEEDED));
            if (wrong.isPresent()) {
                throw new AnalysisException(path + ": " + wrong.get());
            }
            in.reset();
            return parse(path, in);
        } catch (BadRecordException e) {
            throw new AnalysisException(path + ":" + e.line() + ": " + e.getMessage());
        } catch (JsonProcessingException e) {
            throw malformed(path, e);
        } catch (IOException e) {
            throw AnalysisException.of(path, e);
        }
    }

    private static Contents parse(Path path, InputStream in) throws IOException {
        try (FromXmlParser parser = (FromXmlParser) xmlFactory().createParser(in)) {
            String root = parser.getStaxReader().getLocalName();
            if (!root.equals(ROOT)) {
                throw new AnalysisException(
                        path + ": not a debug file: its root is <" + root + ">, not <" + ROOT + ">");
            }
            Records records = new Records(path);
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                records.add(Element.read(parser, parser.currentName()));
            }
            return records.contents();
        }
    }

    private static XmlFactory xmlFactory() {
        XmlFactory factory = new XmlFactory();
        XMLInputFactory input = factory.getXMLInputFactory();
        input.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        input.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Parsed lazily, bad text would surface as an unchecked exception far from here.
        input.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        return factory;
    }

    private static AnalysisException malformed(Path path, JsonProcessingException failure) {
        String detail =
                String.valueOf(failure.getOriginalMessage()).lines().findFirst().orElse("");
        String where = failure.getCause() instanceof XMLStreamException xml && xml.getLocation() != null
                ? path + ":" + xml.getLocation().getLineNumber() + ":"
                        + xml.getLocation().getColumnNumber()
                : path.toString();
        if (failure.getCause() instanceof WstxEOFException || detail.contains("Unexpected end of input")) {
            return new AnalysisException(
                    where + ": the file is truncated: its XML stops before </" + ROOT + ">. Did the compile finish?");
        }
        String note = detail.contains("Undeclared general entity") ? " (entity declarations are never read)" : "";
        return new AnalysisException(where + ": malformed XML: " + detail + note);
    }
}
