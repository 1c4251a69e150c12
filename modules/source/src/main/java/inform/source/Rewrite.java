package inform.source;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;

/**
 * The text that a source filter makes of a file, built piece by piece so that each piece remembers
 * where it came from. {@link SourceMap#replace} turns it into a file to compile.
 */
public final class Rewrite {
    private final SourceFile original;
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private final TreeMap<Integer, Piece> pieces = new TreeMap<>();

    /** Starts with no text. */
    public Rewrite(SourceFile original) {
        this.original = original;
    }

    /** Returns the file that is being rewritten. */
    public SourceFile original() {
        return original;
    }

    /** Appends the original's text between two byte offsets. */
    public Rewrite copy(int from, int to) {
        return append(original.decode(from, to), new Piece(from, to));
    }

    /** Appends new text, all of which is reported as lying at this byte offset of the original. */
    public Rewrite insert(String inserted, int originalOffset) {
        return append(inserted, new Piece(originalOffset, originalOffset));
    }

    private Rewrite append(String characters, Piece piece) {
        pieces.put(text.size(), piece);
        text.writeBytes(characters.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    SavedText text() {
        return new SavedText(SavedText.of(text.toByteArray()).bytes(), true);
    }

    int originalOffset(int offset) {
        Map.Entry<Integer, Piece> entry = pieces.floorEntry(offset);
        if (entry == null) {
            return 0;
        }
        Piece piece = entry.getValue();
        int at = piece.from();
        for (int left = offset - entry.getKey(); left > 0 && at < piece.to(); at++) {
            left -= widthInUtf8(at);
        }
        return at;
    }

    private int widthInUtf8(int at) {
        return original.bytes()[at] >= 0 || original.isUtf8()
                ? 1
                : original.decode(at, at + 1).getBytes(StandardCharsets.UTF_8).length;
    }

    private record Piece(int from, int to) {}
}
