package inform.i6t;

/** Receives the commands of a template that lays out an index. */
public interface IndexHandler {
    /** <code>{-index:title=explanation}</code>. The file is named after the title's first word. */
    void file(String fileName, String title, String explanation);

    /** <code>{-index-page:colour=title=explanation}</code>. The page is named after the title's first word. */
    void page(String name, String colour, String title, String explanation);

    /** <code>{-index-element:abbreviation title=explanation}</code>. */
    void element(String abbreviation, String title, String explanation);

    /** <code>{-index-complete}</code>. */
    void complete();

    /** Acts on any other command, and returns whether it knew it. */
    default boolean other(String name, String argument) {
        return false;
    }
}
