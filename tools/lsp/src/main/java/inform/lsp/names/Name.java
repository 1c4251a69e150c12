package inform.lsp.names;

import inform.lsp.text.Document;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a word stands for. It goes by spelling and not by the compiler's symbols, so that it is the same in inactive
 * parts, after {@code Undef}, and in another game that shares the file.
 *
 * @param key the spelling in lower case, or a dictionary word as the story holds it
 * @param routine for a local or a label, the routine that it belongs to
 */
public record Name(Space space, String key, @Nullable Scope routine) {
    private static final String HANDLER_SUFFIX = "sub";
    private static final String SYMBOL_SUFFIX = "__a";

    /** Names in different spaces never clash. */
    public enum Space {
        GLOBAL,
        ACTION,
        LOCAL,
        LABEL,
        WORD
    }

    /** A routine, by its first and last tokens. */
    public record Scope(Document document, int first, int last) {}

    static Name of(Space space, String spelling, @Nullable Scope routine) {
        return new Name(space, spelling.toLowerCase(Locale.ROOT), routine);
    }

    public static Name global(String spelling) {
        return of(Space.GLOBAL, spelling, null);
    }

    public static Name action(String spelling) {
        return of(Space.ACTION, spelling, null);
    }

    /** Another of the same space and routine. */
    public Name respelt(String spelling) {
        return of(space, spelling, routine);
    }

    public boolean is(Space wanted) {
        return space == wanted;
    }

    /** An action's {@code ...Sub}. */
    public Name handler() {
        return global(key + HANDLER_SUFFIX);
    }

    /** The constant that holds an action's number. */
    public Name symbol() {
        return global(key + SYMBOL_SUFFIX);
    }

    /** The action whose routine or constant this would be, going by its ending; or null. */
    public @Nullable Name impliedAction() {
        boolean fits = is(Space.GLOBAL) && (key.endsWith(HANDLER_SUFFIX) || key.endsWith(SYMBOL_SUFFIX));
        return fits ? action(key.substring(0, key.length() - HANDLER_SUFFIX.length())) : null;
    }
}
