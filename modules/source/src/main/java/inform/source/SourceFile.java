package inform.source;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The text of one inclusion of a file, and the range of positions that it occupies. */
public final class SourceFile {
    private static final int CONTINUATION_MASK = 0xc0;
    private static final int CONTINUATION = 0x80;
    private static final char REPLACEMENT = '\ufffd';

    private final Identity identity;
    private final SavedText text;
    private final int base;
    private final @Nullable Rewrite rewrite;
    private volatile Encoding encoding;
    private volatile int strayByte = -1;
    private volatile boolean system;
    private volatile boolean main;
    private volatile @Nullable String includedAs;
    private volatile @Nullable LineTable lines;

    /** What a file shares with the text that a filter makes of it. */
    record Identity(String name, String path, int index, int includedAt, boolean isVeneer) {}

    SourceFile(Identity identity, SavedText text, int base, @Nullable Rewrite rewrite) {
        this.identity = identity;
        this.text = text;
        this.base = base;
        this.rewrite = rewrite;
        this.encoding = text.isUnicode() ? Encoding.UTF_8 : Encoding.DETECT;
        this.system = identity.isVeneer();
    }

    /** Returns the name by which the file was opened, which is the one to print. */
    public String name() {
        return identity.name();
    }

    /** Returns the name that the command line or the {@code Include} directive gave. */
    public String givenName() {
        String given = includedAs;
        return given != null ? given : name();
    }

    /** Returns whether it is the main file or one included, rather than the veneer or a file of options. */
    public boolean isProgram() {
        return isMain() || includedAs != null;
    }

    /** Returns the file's full path. */
    public String path() {
        return identity.path();
    }

    /** Returns the file's place in {@link SourceMap#files}. */
    public int index() {
        return identity.index();
    }

    /** Returns the position of the directive that included it, or {@link SourceMap#NOWHERE}. */
    public int includedAt() {
        return identity.includedAt();
    }

    /** Returns the ASCII-compatible text and then two zeros. The array is shared: only read it. */
    public byte[] bytes() {
        return text.bytes();
    }

    /** Returns the number of bytes of text, not counting the zeros. */
    public int length() {
        return text.bytes().length - SavedText.SENTINELS;
    }

    /** Returns the position of the first byte. */
    public int base() {
        return base;
    }

    /** Returns the characters between two byte offsets; in UTF-8, a stray byte is read as Latin-1. */
    public String decode(int from, int to) {
        byte[] bytes = text.bytes();
        for (int i = from; i < to; i++) {
            if (bytes[i] < 0) {
                return decodeBeyondAscii(from, to);
            }
        }
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }

    private String decodeBeyondAscii(int from, int to) {
        String decoded = new String(bytes(), from, to - from, encoding().charset());
        return isUtf8() && decoded.indexOf(REPLACEMENT) >= 0
                ? noteStrays(Utf8Reading.of(bytes(), from, to)).text()
                : decoded;
    }

    private Utf8Reading noteStrays(Utf8Reading reading) {
        if (strayByte < 0) {
            strayByte = reading.firstStray();
        }
        return reading;
    }

    /** Returns the encoding, detecting it on first need. */
    public Encoding encoding() {
        if (encoding == Encoding.DETECT) {
            Utf8Reading reading = Utf8Reading.of(bytes(), 0, length());
            encoding = reading.isConvincing() ? Encoding.UTF_8 : Encoding.LATIN_1;
            noteStrays(reading);
        }
        return encoding;
    }

    /** Returns whether the text is read as UTF-8. */
    public boolean isUtf8() {
        return encoding() == Encoding.UTF_8;
    }

    /** Returns whether this is library code: the veneer, or a file that says {@code System_file}. */
    public boolean isSystem() {
        return system;
    }

    /** Marks the file as library code. */
    public void markSystem() {
        system = true;
        if (rewrite != null) {
            rewrite.original().markSystem();
        }
    }

    /** Returns whether this is the file named on the command line. */
    public boolean isMain() {
        return rewrite == null ? main : rewrite.original().isMain();
    }

    /** Returns whether the text is the compiler's own. */
    public boolean isVeneer() {
        return identity.isVeneer();
    }

    /** Returns the number of lines, counting the one after the last line break. */
    public int lineCount() {
        return lines().count();
    }

    /** Returns the byte offset at which a line starts, the first line being 1. */
    public int lineStart(int line) {
        return lines().startOf(line);
    }

    /** Returns a line without its line break, the first line being 1. */
    public String lineText(int line) {
        int start = lineStart(line);
        return decode(start, lineEnd(start));
    }

    /** Returns the offset of the first line break at or after an offset, or else the length. */
    public int lineEnd(int offset) {
        byte[] bytes = bytes();
        int end = offset;
        while (end < length() && bytes[end] != '\n' && bytes[end] != '\r') {
            end++;
        }
        return end;
    }

    @Override
    public String toString() {
        return name();
    }

    void markIncludedAs(String given) {
        includedAs = given;
    }

    /** Returns the offset of the first stray byte met in reading it as UTF-8, or else -1. */
    int strayByte() {
        return encoding == Encoding.UTF_8 ? strayByte : -1;
    }

    /** Returns the encoding without detecting it. */
    Encoding encodingSoFar() {
        return encoding;
    }

    void markMain() {
        main = true;
    }

    Identity identity() {
        return identity;
    }

    /** Returns whether the file declares its own encoding, which no option overrides. */
    boolean isMarkedUnicode() {
        return text.isUnicode();
    }

    /** Chooses how the bytes are read, unless the file declares that itself. */
    public void setEncoding(Encoding chosen) {
        if (!isMarkedUnicode()) {
            encoding = chosen;
        }
    }

    Location locate(int offset) {
        if (rewrite != null) {
            return rewrite.original().locate(rewrite.originalOffset(offset));
        }
        int line = lines().lineOf(offset);
        byte[] bytes = bytes();
        int column = 1;
        for (int i = lineStart(line); i < offset; i++) {
            if ((bytes[i] & CONTINUATION_MASK) != CONTINUATION || !isUtf8()) {
                column++;
            }
        }
        return new Location(this, line, column, offset);
    }

    /** Most compiles never ask for a line. Threads that race here build equal tables. */
    private LineTable lines() {
        LineTable table = lines;
        if (table == null) {
            table = new LineTable(bytes(), length());
            lines = table;
        }
        return table;
    }
}
