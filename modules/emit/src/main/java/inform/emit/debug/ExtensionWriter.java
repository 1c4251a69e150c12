package inform.emit.debug;

import inform.emit.Ints;
import inform.emit.debug.XmlOutput.Tag;
import inform.model.Features;
import inform.model.GameObject;
import inform.model.PropertyValue;
import inform.model.Text;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Writes the elements that i6 adds to the standard format, as docs/debug-format.md defines them. */
final class ExtensionWriter {
    private static final Tag REFERENCES = new Tag("i6-references");
    private static final Tag TO = new Tag("to");
    private static final Tag RECEIVER = new Tag("receiver");
    private static final Tag OBJECT = new Tag("i6-object");
    private static final Tag PARENT = new Tag("parent");
    private static final Tag INHERITS = new Tag("inherits");
    private static final Tag INTO = new Tag("into");
    private static final Tag PROVIDES = new Tag("provides");
    private static final Tag HAS = new Tag("has");
    private static final Tag BLOCK = new Tag("i6-block");
    private static final Tag USER = new Tag("user");
    private static final String VERSION = " version=\"1\"";

    private final XmlOutput xml;
    private final Catalogue catalogue;

    private final SourceMap sources;

    ExtensionWriter(XmlOutput xml, Catalogue catalogue, SourceMap sources) {
        this.sources = sources;
        this.xml = xml;
        this.catalogue = catalogue;
    }

    /** Says what this file has that the first release's did not. */
    void writeContents() throws IOException {
        xml.markup("<i6-contents has=\"access blocks\"" + VERSION + "/>\n");
    }

    void writeReferences(Entry from, Map<Reference, Occurrences> references) throws IOException {
        begin(REFERENCES, from);
        xml.markup(VERSION + ">");
        for (Map.Entry<Reference, Occurrences> reference : references.entrySet()) {
            writeReference(from, reference.getKey(), reference.getValue());
        }
        xml.close(REFERENCES);
        xml.markup("\n");
    }

    private void writeReference(Entry from, Reference reference, Occurrences occurrences) throws IOException {
        begin(TO, reference.to());
        xml.attribute("use", reference.use().word);
        writeProperty(reference.property());
        writeAccesses(occurrences.accesses);
        writeLines(from, occurrences.positions);
        Entry receiver = reference.receiver();
        Entry child = receiver != null || reference.use() == Reference.Use.MESSAGE ? receiver : occurrences.into();
        if (child == null) {
            xml.markup("/>");
        } else {
            xml.markup(">");
            begin(receiver != null ? RECEIVER : INTO, child);
            xml.markup("/>");
            xml.close(TO);
        }
    }

    private void writeProperty(int number) throws IOException {
        if (number != 0) {
            xml.attribute("property", Integer.toString(number));
        }
    }

    private void writeAccesses(Set<Access> accesses) throws IOException {
        if (accesses.size() > (accesses.contains(Access.VALUE) ? 1 : 0)) {
            List<String> words = new ArrayList<>();
            for (Access access : accesses) {
                words.add(access.word);
            }
            xml.attribute("access", String.join(" ", words));
        }
    }

    /** Only the lines in the referrer's own file, which need no index. */
    private void writeLines(Entry from, Ints positions) throws IOException {
        SourceFile file = from.position == SourceMap.NOWHERE ? null : sources.fileAt(from.position);
        if (file == null || !file.isProgram()) {
            return;
        }
        SortedSet<Integer> lines = new TreeSet<>();
        for (int i = 0; i < positions.size(); i++) {
            int position = positions.get(i);
            if (position != SourceMap.NOWHERE && sources.fileAt(position) == file) {
                lines.add(sources.locate(position).line());
            }
        }
        StringBuilder list = new StringBuilder();
        for (int line : lines) {
            list.append(list.isEmpty() ? "" : " ").append(line);
        }
        if (!list.isEmpty()) {
            xml.attribute("lines", list.toString());
        }
    }

    void writeBlock(Blocks.Block block) throws IOException {
        xml.begin(BLOCK);
        xml.attribute("type", block.type());
        xml.attribute("address", Integer.toString(block.address()));
        xml.attribute("bytes", Integer.toString(block.bytes()));
        if (!block.spelling().isEmpty()) {
            xml.attribute("spelling", block.spelling());
        }
        xml.markup(VERSION + ">");
        for (Blocks.User user : block.users()) {
            begin(USER, user.entry());
            writeProperty(user.property());
            xml.markup("/>");
        }
        xml.close(BLOCK);
        xml.markup("\n");
    }

    void writeObject(GameObject object, int bytes) throws IOException {
        begin(OBJECT, entryOf(object));
        xml.attribute("short-name", plain(object.shortName()));
        xml.attribute("bytes", Integer.toString(bytes));
        xml.markup(VERSION + ">");
        GameObject parent = object.parent();
        if (parent != null) {
            begin(PARENT, entryOf(parent));
            xml.markup("/>");
        }
        for (GameObject type : object.declaredClasses()) {
            begin(INHERITS, entryOf(type));
            xml.markup("/>");
        }
        writeFeatures(object.features());
        xml.close(OBJECT);
        xml.markup("\n");
    }

    private void writeFeatures(Features features) throws IOException {
        for (PropertyValue value : features.properties()) {
            xml.begin(PROVIDES);
            writeProperty(value.property().number());
            xml.attribute("values", Integer.toString(value.values().length));
            xml.markup("/>");
        }
        BitSet attributes = features.attributes();
        for (int number = attributes.nextSetBit(0); number >= 0; number = attributes.nextSetBit(number + 1)) {
            xml.begin(HAS);
            xml.attribute("attribute", Integer.toString(number));
            xml.markup("/>");
        }
    }

    /** The text as it prints, but for dynamic strings and native codes, which keep their escapes. */
    private static String plain(Text text) {
        StringBuilder plain = new StringBuilder();
        for (int character : text.characters()) {
            if (Character.isValidCodePoint(character)) {
                plain.appendCodePoint(character);
            } else {
                plain.append(new Text(new int[] {character}, text.use(), text.position()).spelling());
            }
        }
        return plain.toString();
    }

    private Entry entryOf(GameObject object) {
        return Objects.requireNonNull(catalogue.find(object));
    }

    private void begin(Tag tag, Entry entry) throws IOException {
        xml.begin(tag);
        xml.attribute("kind", entry.kind.element);
        xml.attribute("name", entry.name);
        if (entry.occurrence != 0) {
            xml.attribute("occurrence", Integer.toString(entry.occurrence));
        }
    }
}
