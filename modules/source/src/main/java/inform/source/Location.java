package inform.source;

/**
 * A position spelled out for people.
 *
 * @param file the file as the author wrote it, before any source filter
 * @param line counted from 1
 * @param column counted from 1, in characters
 * @param offset counted from 0, in the file's {@link SourceFile#bytes}
 */
public record Location(SourceFile file, int line, int column, int offset) {
    /** Returns the whole line, without its line break. */
    public String lineText() {
        return file.lineText(line);
    }

    @Override
    public String toString() {
        return file.name() + ":" + line + ":" + column;
    }
}
