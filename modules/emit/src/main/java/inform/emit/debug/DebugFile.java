package inform.emit.debug;

import inform.emit.EmittedStory;
import inform.emit.Layout;
import inform.emit.debug.XmlOutput.Tag;
import inform.ir.ProgramCode;
import inform.model.GameObject;
import inform.model.GrammarLine;
import inform.model.Identity;
import inform.model.Verb;
import inform.options.PathOption;
import inform.source.SourceMap;
import inform.spi.SideFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;

/** The XML file that {@code -k} writes: the standard records, and then i6's own. See docs/debug-format.md. */
public final class DebugFile implements SideFile {
    private static final int PREFIX_BYTES = 64;
    private static final Tag PREFIX = new Tag("story-file-prefix");
    private static final Tag SECTION = new Tag("story-file-section");
    private static final Tag TABLE_ENTRY = new Tag("table-entry");
    private static final Tag TYPE = new Tag("type");
    private static final Tag END_ADDRESS = new Tag("end-address");

    private final ProgramCode code;
    private final Layout layout;
    private final EmittedStory story;
    private final SourceMap sourceMap;

    public DebugFile(EmittedStory story, SourceMap sourceMap) {
        this.code = story.code();
        this.layout = story.layout();
        this.story = story;
        this.sourceMap = sourceMap;
    }

    @Override
    public PathOption destination() {
        return PathOption.DEBUGGING_NAME;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        XmlOutput xml = new XmlOutput(out);
        SourceWriter sources = new SourceWriter(xml, sourceMap);
        Catalogue catalogue = new Catalogue(code.program(), layout, sourceMap);
        Owners owners = new Owners(catalogue, code.program().outline());
        xml.markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<inform-story-file version=\"1.0\"");
        xml.attribute("content-creator", "Inform");
        xml.attribute("content-creator-version", Identity.LANGUAGE_VERSION);
        xml.markup(">\n");
        xml.element(PREFIX, Base64.getEncoder().encodeToString(Arrays.copyOf(story.bytes(), PREFIX_BYTES)));
        xml.markup("\n");
        writeSections(xml);
        sources.writeFiles();
        writeRecords(new RecordWriter(xml, sources, owners, code.program(), layout), catalogue);
        writeGrammarLines(xml, sources);
        sources.writeSystemFiles();
        writeExtensions(new ExtensionWriter(xml, catalogue, sourceMap), catalogue, owners);
        xml.markup("</inform-story-file>\n");
        xml.flush();
    }

    private void writeSections(XmlOutput xml) throws IOException {
        for (Layout.Section section : layout.sections()) {
            xml.open(SECTION);
            writeRange(xml, section.name(), section.start(), section.end());
            xml.close(SECTION);
            xml.markup("\n");
        }
    }

    private void writeRecords(RecordWriter records, Catalogue catalogue) throws IOException {
        for (Entry entry : catalogue.entries()) {
            records.write(entry);
        }
        for (Map.Entry<String, Integer> constant : layout.systemConstants().entrySet()) {
            // A name with a space in it is a back end's private label.
            if (constant.getKey().indexOf(' ') < 0) {
                records.writeSystemConstant(constant.getKey(), constant.getValue());
            }
        }
    }

    private void writeGrammarLines(XmlOutput xml, SourceWriter sources) throws IOException {
        for (Verb verb : code.program().grammar().verbs()) {
            for (GrammarLine line : verb.lines()) {
                Layout.Placement placement = layout.find(line);
                if (placement != null && sources.isInFile(line.position())) {
                    xml.open(TABLE_ENTRY);
                    writeRange(xml, "grammar line", placement.address(), placement.address() + placement.size());
                    sources.writeLocation(line.position(), line.position());
                    xml.close(TABLE_ENTRY);
                    xml.markup("\n");
                }
            }
        }
    }

    private static void writeRange(XmlOutput xml, String type, int start, int end) throws IOException {
        xml.element(TYPE, type);
        xml.element(RecordWriter.ADDRESS, start);
        xml.element(END_ADDRESS, end);
    }

    private void writeExtensions(ExtensionWriter extensions, Catalogue catalogue, Owners owners) throws IOException {
        extensions.writeContents();
        for (GameObject object : code.program().world().objects()) {
            extensions.writeObject(object, layout.placementOf(object).size() + layout.propertyBytes(object));
        }
        ReferenceTable references = References.gather(story, catalogue, owners, sourceMap);
        for (Map.Entry<Entry, Map<Reference, Occurrences>> from :
                references.byReferrer().entrySet()) {
            extensions.writeReferences(from.getKey(), from.getValue());
        }
        for (Blocks.Block block : Blocks.of(story, catalogue, owners, sourceMap)) {
            extensions.writeBlock(block);
        }
    }
}
