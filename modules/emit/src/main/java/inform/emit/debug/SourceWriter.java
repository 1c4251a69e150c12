package inform.emit.debug;

import inform.emit.debug.XmlOutput.Tag;
import inform.source.Location;
import inform.source.Origin;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the records of source files, and locations in them. The veneer is in no file, so it has neither. */
final class SourceWriter {
    private static final Tag SOURCE = new Tag("source");
    private static final Tag GIVEN_PATH = new Tag("given-path");
    private static final Tag RESOLVED_PATH = new Tag("resolved-path");
    private static final Tag LANGUAGE = new Tag("language");
    private static final Tag LOCATION = new Tag("source-code-location");
    private static final Tag FILE_INDEX = new Tag("file-index");
    private static final Tag FILE_POSITION = new Tag("file-position");
    private static final Tag LINE = new Tag("line");
    private static final Tag CHARACTER = new Tag("character");
    private static final Tag END_FILE_POSITION = new Tag("end-file-position");
    private static final Tag END_LINE = new Tag("end-line");
    private static final Tag END_CHARACTER = new Tag("end-character");
    private static final int NO_INDEX = -1;
    /** The format's description says 0, but the reference compiler counts from 1 and tools are made to suit it. */
    private static final int FIRST_FILE_POSITION = 1;

    private final XmlOutput xml;
    private final SourceMap sources;
    /** Each file's index in the debug file, by its index in the source map. */
    private final int[] indexes;

    private final Map<String, Integer> originIndexes = new HashMap<>();

    SourceWriter(XmlOutput xml, SourceMap sources) {
        this.xml = xml;
        this.sources = sources;
        this.indexes = new int[sources.files().size()];
    }

    /** Comes before any location. */
    void writeFiles() throws IOException {
        int count = 0;
        for (SourceFile file : sources.files()) {
            indexes[file.index()] = file.isProgram() ? count++ : NO_INDEX;
            if (file.isProgram()) {
                writeFile(indexes[file.index()], file.givenName(), file.path(), "Inform 6");
            }
        }
        for (String name : sources.originFiles()) {
            originIndexes.put(name, count);
            writeFile(count++, name, null, "Inform 7");
        }
    }

    private void writeFile(int index, String given, @Nullable String resolved, String language) throws IOException {
        xml.begin(SOURCE);
        xml.attribute("index", Integer.toString(index));
        xml.markup(">");
        xml.element(GIVEN_PATH, given);
        if (resolved != null) {
            xml.element(RESOLVED_PATH, resolved);
        }
        xml.element(LANGUAGE, language);
        xml.close(SOURCE);
        xml.markup("\n");
    }

    void writeSystemFiles() throws IOException {
        xml.markup("<i6-system-files version=\"1\">");
        for (SourceFile file : sources.files()) {
            if (file.isSystem() && file.isProgram()) {
                xml.markup("<file index=\"" + indexes[file.index()] + "\"/>");
            }
        }
        xml.markup("</i6-system-files>\n");
    }

    boolean isInFile(int position) {
        return position != SourceMap.NOWHERE && indexes[sources.fileAt(position).index()] != NO_INDEX;
    }

    /** The position just after the last token before this one. */
    int endOfTokenBefore(int position) {
        SourceFile file = sources.fileAt(position);
        int offset = position - file.base();
        while (offset > 0 && Character.isWhitespace(file.bytes()[offset - 1])) {
            offset--;
        }
        return file.base() + offset;
    }

    /** Writes where something lies, and then what {@code Origsource} says of it. A point has equal ends. */
    void writeLocation(int start, int end) throws IOException {
        Location first = sources.locate(start);
        xml.open(LOCATION);
        xml.element(FILE_INDEX, indexes[first.file().index()]);
        xml.element(FILE_POSITION, first.offset() + FIRST_FILE_POSITION);
        xml.element(LINE, first.line());
        xml.element(CHARACTER, first.column());
        Location last = end > start ? sources.locate(end) : first;
        if (last != first && last.file() == first.file()) {
            xml.element(END_FILE_POSITION, last.offset() + FIRST_FILE_POSITION);
            xml.element(END_LINE, last.line());
            xml.element(END_CHARACTER, last.column());
        }
        xml.close(LOCATION);
        Origin origin = originIndexes.isEmpty() ? null : sources.originAt(start);
        if (origin != null) {
            writeOrigin(origin);
        }
    }

    private void writeOrigin(Origin origin) throws IOException {
        xml.open(LOCATION);
        xml.element(FILE_INDEX, Objects.requireNonNull(originIndexes.get(origin.file())));
        // Readers insist on a line, so one that the directive left out is written as 0.
        xml.element(LINE, origin.line());
        if (origin.column() != 0) {
            xml.element(CHARACTER, origin.column());
        }
        xml.close(LOCATION);
    }
}
