package inform.source;

/**
 * A remark to attach to a diagnostic, such as "first defined here".
 *
 * @param position what the remark points at, or {@link SourceMap#NOWHERE}
 * @param text the remark
 */
public record Note(int position, String text) {
    /** Returns a remark that points at nothing, such as advice. */
    public static Note of(String text) {
        return new Note(SourceMap.NOWHERE, text);
    }
}
