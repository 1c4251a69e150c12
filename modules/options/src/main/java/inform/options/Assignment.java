package inform.options;

import org.jspecify.annotations.Nullable;

/** An option's text, split into a name and the value that follows a separator, if one does. */
record Assignment(String name, @Nullable String value) {
    static Assignment split(String text, char separator) {
        int at = text.indexOf(separator);
        return at < 0
                ? new Assignment(text.strip(), null)
                : new Assignment(text.substring(0, at).strip(), text.substring(at + 1));
    }
}
