package inform.emit.debug;

import inform.emit.EncodedRoutine;
import inform.emit.Layout;
import inform.emit.debug.XmlOutput.Tag;
import inform.model.DataArray;
import inform.model.GameObject;
import inform.model.Global;
import inform.model.Outline;
import inform.model.Program;
import inform.model.Routine;
import inform.model.Value;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Writes the named records of the standard format. */
final class RecordWriter {
    static final Tag ADDRESS = new Tag("address");

    private static final Tag IDENTIFIER = new Tag("identifier");
    private static final Tag VALUE = new Tag("value");
    private static final Tag CLASS_NUMBER = new Tag("class-number");
    private static final Tag BYTE_COUNT = new Tag("byte-count");
    private static final Tag BYTES_PER_ELEMENT = new Tag("bytes-per-element");
    private static final Tag HOLDS_LENGTH = new Tag("zeroth-element-holds-length");
    private static final Tag LOCAL = new Tag("local-variable");
    private static final Tag INDEX = new Tag("index");
    private static final Tag FRAME_OFFSET = new Tag("frame-offset");
    private static final Tag SEQUENCE_POINT = new Tag("sequence-point");
    private static final Layout.Placement STRIPPED = new Layout.Placement(0, 0, 0);

    private final XmlOutput xml;
    private final SourceWriter sources;
    private final Owners owners;
    private final Layout layout;
    private final Outline outline;
    private final int wordSize;
    private final Map<Routine, EncodedRoutine> encoded = new IdentityHashMap<>();

    RecordWriter(XmlOutput xml, SourceWriter sources, Owners owners, Program program, Layout layout) {
        this.xml = xml;
        this.sources = sources;
        this.owners = owners;
        this.layout = layout;
        this.outline = program.outline();
        this.wordSize = layout.placementOf(program.globals().builtIn("self")).size();
        for (EncodedRoutine routine : layout.routines()) {
            encoded.put(routine.routine(), routine);
        }
    }

    void write(Entry entry) throws IOException {
        xml.open(entry.kind.tag);
        xml.begin(IDENTIFIER);
        xml.markup(entry.artificial ? " artificial=\"true\">" : ">");
        xml.text(entry.name);
        xml.close(IDENTIFIER);
        if (entry.kind == Entry.Kind.ROUTINE && entry.meaning instanceof Routine routine) {
            writeRoutine(routine);
        } else {
            writeMeaning(entry);
            writeDeclaration(entry);
        }
        xml.close(entry.kind.tag);
        xml.markup("\n");
    }

    void writeSystemConstant(String name, int value) throws IOException {
        xml.open(Entry.Kind.CONSTANT.tag);
        xml.element(IDENTIFIER, "#" + name);
        xml.element(VALUE, value);
        xml.close(Entry.Kind.CONSTANT.tag);
        xml.markup("\n");
    }

    private void writeMeaning(Entry entry) throws IOException {
        if (entry.kind == Entry.Kind.CLASS && entry.meaning instanceof GameObject type) {
            xml.element(CLASS_NUMBER, type.classNumber());
        }
        if (entry.meaning instanceof Global global) {
            Layout.Placement placement = layout.find(global);
            xml.element(ADDRESS, placement == null ? 0 : placement.address());
        } else if (entry.meaning instanceof Value value) {
            int word = layout.knows(value.resolve()) ? layout.valueOf(value.resolve()) : 0;
            xml.element(VALUE, wordSize == Short.BYTES ? Short.toUnsignedInt((short) word) : word);
        }
        if (entry.kind == Entry.Kind.ARRAY && entry.meaning instanceof DataArray array) {
            DataArray.Kind kind = array.kind();
            xml.element(BYTE_COUNT, array.sizeInBytes(wordSize));
            xml.element(BYTES_PER_ELEMENT, kind.entrySize(wordSize));
            xml.element(HOLDS_LENGTH, Boolean.toString(kind == DataArray.Kind.STRING || kind == DataArray.Kind.TABLE));
        }
    }

    /** A directive may define several constants, and an object may introduce properties, so these start at their names. */
    private void writeDeclaration(Entry entry) throws IOException {
        if (!sources.isInFile(entry.position)) {
            return;
        }
        Outline.Declaration declaration = outline.declarationAt(entry.position);
        if (declaration == null || owners.isIntroducedByObject(entry)) {
            sources.writeLocation(entry.position, entry.position);
        } else {
            int start = entry.kind == Entry.Kind.CONSTANT ? entry.position : declaration.start();
            sources.writeLocation(start, sources.endOfTokenBefore(declaration.end()));
        }
    }

    private void writeRoutine(Routine routine) throws IOException {
        EncodedRoutine code = encoded.get(routine);
        Layout.Placement placement = code == null ? STRIPPED : layout.placementOf(routine);
        Routine.Definition definition = routine.definition();
        xml.element(VALUE, placement.value());
        xml.element(ADDRESS, placement.address());
        xml.element(BYTE_COUNT, placement.size());
        if (definition.origin() != Routine.Origin.VENEER && sources.isInFile(definition.position())) {
            boolean isStub = definition.endPosition() == definition.position();
            sources.writeLocation(definition.position(), definition.endPosition() + (isStub ? 0 : 1));
        }
        writeLocals(code == null ? definition.localNames() : code.code().localNames());
        if (code != null) {
            writeSequencePoints(code.sequencePoints(), placement.address());
        }
    }

    private void writeLocals(List<String> names) throws IOException {
        for (int index = 0; index < names.size(); index++) {
            xml.open(LOCAL);
            xml.element(IDENTIFIER, names.get(index));
            if (layout.hasLocalsByOffset()) {
                xml.element(FRAME_OFFSET, index * wordSize);
            } else {
                xml.element(INDEX, index + 1);
            }
            xml.close(LOCAL);
        }
    }

    private void writeSequencePoints(int[] points, int routineAddress) throws IOException {
        for (int i = 0; i < points.length; i += 2) {
            int position = points[i + 1];
            if (sources.isInFile(position)) {
                xml.open(SEQUENCE_POINT);
                xml.element(ADDRESS, routineAddress + points[i]);
                sources.writeLocation(position, position);
                xml.close(SEQUENCE_POINT);
            }
        }
    }
}
