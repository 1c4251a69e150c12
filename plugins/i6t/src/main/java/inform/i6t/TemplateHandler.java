package inform.i6t;

import org.jspecify.annotations.Nullable;

/** Gives meaning to a template's escapes. A method returns null for what it does not know. */
public interface TemplateHandler {
    /** The number that replaces <code>{N}</code>. Without one, those three characters are ordinary text. */
    default @Nullable Integer number() {
        return null;
    }

    /** The text that replaces <code>{-name:argument}</code>. The argument is empty if there is no colon. */
    default @Nullable String command(String name, String argument) {
        return null;
    }

    /** The text that replaces {@code (+ expression +)}. The expression is trimmed, and its words single-spaced. */
    default @Nullable String expression(String expression) {
        return null;
    }
}
