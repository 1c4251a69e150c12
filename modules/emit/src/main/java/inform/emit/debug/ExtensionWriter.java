package inform.emit.debug;

import inform.emit.debug.XmlOutput.Tag;
import inform.model.GameObject;
import inform.model.Text;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;

/** Writes the elements that i6 adds to the standard format, as docs/debug-format.md defines them. */
final class ExtensionWriter {
    private static final Tag REFERENCES = new Tag("i6-references");
    private static final Tag TO = new Tag("to");
    private static final Tag RECEIVER = new Tag("receiver");
    private static final Tag OBJECT = new Tag("i6-object");
    private static final Tag PARENT = new Tag("parent");
    private static final Tag INHERITS = new Tag("inherits");
    private static final String VERSION = " version=\"1\"";

    private final XmlOutput xml;
    private final Catalogue catalogue;

    ExtensionWriter(XmlOutput xml, Catalogue catalogue) {
        this.xml = xml;
        this.catalogue = catalogue;
    }

    void writeReferences(Entry from, Set<Reference> references) throws IOException {
        begin(REFERENCES, from);
        xml.markup(VERSION + ">");
        for (Reference reference : references) {
            writeReference(reference);
        }
        xml.close(REFERENCES);
        xml.markup("\n");
    }

    private void writeReference(Reference reference) throws IOException {
        begin(TO, reference.to());
        xml.attribute("use", reference.use().word);
        if (reference.property() != 0) {
            xml.attribute("property", Integer.toString(reference.property()));
        }
        Entry receiver = reference.receiver();
        if (receiver == null) {
            xml.markup("/>");
        } else {
            xml.markup(">");
            begin(RECEIVER, receiver);
            xml.markup("/>");
            xml.close(TO);
        }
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
        xml.close(OBJECT);
        xml.markup("\n");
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
