package inform.lsp.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import inform.source.Diagnostics;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/**
 * One state of one file, from the editor or the disk. An offset counts bytes, as the compiler's positions do; the
 * protocol counts lines and UTF-16 units, and this class alone converts between the two.
 */
public final class Document {
    /** The editor has decoded its text already. This mark keeps an option such as {@code -C2} from doing so again. */
    private static final String UNICODE_MARK = "\uFEFF";

    private static final int MARK_BYTES = UNICODE_MARK.getBytes(UTF_8).length;

    /**
     * What the editor calls a text.
     *
     * @param version null for a file on the disk
     * @param hidden 1 if the editor counts a byte-order mark as a character of the first line, and otherwise 0
     */
    private record Label(String uri, @Nullable Integer version, int hidden) {}

    private final Path path;
    private final Label label;
    private final byte[] saved;
    private final SourceMap map = new SourceMap();
    private final SourceFile source;
    private @Nullable Sketch sketch;

    private Document(Path path, Label label, byte[] saved) {
        this.path = path;
        this.label = label;
        this.saved = saved;
        this.source = map.add(path.toString(), saved);
    }

    /** A file as it was saved, in whatever encoding. */
    public static Document saved(Path path, String uri, byte[] bytes) {
        return new Document(path, new Label(uri, null, 0), bytes);
    }

    /** The text of an editor's buffer. */
    public static Document typed(Path path, String uri, @Nullable Integer version, String text) {
        boolean marked = text.startsWith(UNICODE_MARK);
        byte[] bytes = (marked ? text : UNICODE_MARK + text).getBytes(UTF_8);
        return new Document(path, new Label(uri, version, marked ? 1 : 0), bytes);
    }

    /** This buffer after an edit. Without a range, the text replaces all of it. */
    public Document edited(@Nullable Range range, String text, @Nullable Integer version) {
        if (range == null) {
            return typed(path, uri(), version, text);
        }
        int start = MARK_BYTES + offsetOf(range.getStart());
        int end = Math.max(start, MARK_BYTES + offsetOf(range.getEnd()));
        byte[] added = text.getBytes(UTF_8);
        byte[] bytes = Arrays.copyOf(saved, saved.length - (end - start) + added.length);
        System.arraycopy(added, 0, bytes, start, added.length);
        System.arraycopy(saved, end, bytes, start + added.length, saved.length - end);
        return new Document(path, new Label(uri(), version, label.hidden()), bytes);
    }

    /** With links followed, so that a file has only one. */
    public Path path() {
        return path;
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    public String uri() {
        return label.uri();
    }

    public @Nullable Integer version() {
        return label.version();
    }

    /** What the compiler is given to read. */
    public byte[] savedBytes() {
        return saved;
    }

    public SourceFile source() {
        return source;
    }

    public int length() {
        return source.length();
    }

    public String text(int start, int end) {
        return source.decode(start, end);
    }

    public Span span(int start, int end) {
        return new Span(this, start, end);
    }

    public synchronized Sketch sketch() {
        if (sketch == null) {
            sketch = new Sketcher(new Tokens(this)).sketch();
        }
        return sketch;
    }

    public Tokens tokens() {
        return sketch().tokens();
    }

    /** A place for a lexer's complaints, which nobody reads: the compiler makes them too. */
    Diagnostics newWasteBasket() {
        return new Diagnostics(map);
    }

    /** Counts from 0. */
    public int lineOf(int offset) {
        int low = 0;
        int high = source.lineCount() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (lineStart(middle) <= offset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    public int lineStart(int line) {
        return source.lineStart(line + 1);
    }

    public int lineEnd(int line) {
        return source.lineEnd(lineStart(line));
    }

    public String line(int line) {
        return source.lineText(line + 1);
    }

    /** The first line break in the text, so that added lines match the others. */
    public String lineBreak() {
        return source.lineCount() > 1 ? text(lineEnd(0), lineStart(1)) : "\n";
    }

    public Position positionOf(int offset) {
        int within = Math.min(offset, length());
        int line = lineOf(within);
        return new Position(line, width(lineStart(line), within) + (line == 0 ? label.hidden() : 0));
    }

    /** The number of UTF-16 units between two offsets. */
    public int width(int start, int end) {
        byte[] bytes = source.bytes();
        for (int at = start; at < end; at++) {
            if (bytes[at] < 0) {
                return text(start, end).length();
            }
        }
        return end - start;
    }

    /** A position past the end of its line or of the text stands for that end. */
    public int offsetOf(Position position) {
        int line = Math.max(0, position.getLine());
        if (line >= source.lineCount()) {
            return length();
        }
        int at = lineStart(line);
        int end = lineEnd(line);
        int units = position.getCharacter() - (line == 0 ? label.hidden() : 0);
        while (units > 0 && at < end) {
            int size = characterSize(at);
            units -= size == 4 ? 2 : 1;
            at += size;
        }
        return Math.min(at, end);
    }

    /** In bytes, which UTF-8 gives as the number of ones that lead the first. */
    int characterSize(int offset) {
        byte first = source.bytes()[offset];
        return first >= 0 || !source.isUtf8() ? 1 : Integer.numberOfLeadingZeros(~(first << 24));
    }
}
