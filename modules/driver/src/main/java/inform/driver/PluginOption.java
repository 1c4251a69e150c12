package inform.driver;

import org.jspecify.annotations.Nullable;

/**
 * An option that a plugin's descriptor declares.
 *
 * @param defaultValue null if the plugin gets no value unless the user gives one
 */
public record PluginOption(String name, Type type, @Nullable String defaultValue, String description) {
    /** What values an option takes. */
    public enum Type {
        TEXT,
        INTEGER,
        BOOLEAN
    }

    /** Returns why the option cannot have this value, or null if it can. */
    public @Nullable String objectionTo(String value) {
        String wanted =
                switch (type) {
                    case TEXT -> null;
                    case INTEGER -> value.matches("-?[0-9]{1,9}") ? null : "a whole number of up to nine digits";
                    case BOOLEAN -> value.matches("true|false") ? null : "true or false";
                };
        return wanted == null ? null : "option \"" + name + "\" must be " + wanted + ", not \"" + value + '"';
    }
}
