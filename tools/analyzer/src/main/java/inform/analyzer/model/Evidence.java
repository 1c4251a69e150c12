package inform.analyzer.model;

/**
 * Where a program's references come from.
 *
 * @param hasAccesses whether they tell reading from writing
 * @param description the same in words, or what is missing
 */
public record Evidence(Source source, boolean hasAccesses, String description) {
    /** The kinds of evidence. */
    public enum Source {
        /** The compiler listed them in the debug file. */
        EXACT,
        /** They were decoded from the story file. */
        STORY,
        NONE
    }
}
