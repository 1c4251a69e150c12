package inform.i6t;

/** Receives the commands of a file that holds one on each line, as Inform 7's Neptune files do. */
@FunctionalInterface
public interface LineHandler {
    /**
     * Acts on a line that is neither blank nor a comment.
     *
     * @param text without the white space around it
     * @param position where the text starts, for diagnostics
     */
    void line(String text, int position);
}
