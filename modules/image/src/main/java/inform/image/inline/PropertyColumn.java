package inform.image.inline;

import inform.model.Operand;
import inform.model.SystemConstant;
import org.jspecify.annotations.Nullable;

/**
 * One word for each object, which says something of one property. The words are as far apart as the objects, so a
 * single index leads from any object to its own word, with no search.
 */
public record PropertyColumn(Kind kind, int property) {
    private static final String PREFIX = "property_column_";

    /** What the word holds. It is zero for an object that lacks the property, unless that has a default. */
    public enum Kind {
        ADDRESS,
        ADDRESS_OR_DEFAULT,
        LENGTH
    }

    static PropertyColumn of(Kind kind, int property) {
        return new PropertyColumn(kind, property);
    }

    /** The column whose index this operand is, or null. */
    public static @Nullable PropertyColumn indexedBy(Operand operand) {
        if (!(operand instanceof SystemConstant constant) || !constant.name().startsWith(PREFIX)) {
            return null;
        }
        int number = Integer.parseInt(constant.name().substring(PREFIX.length()));
        Kind[] kinds = Kind.values();
        return new PropertyColumn(kinds[number % kinds.length], number / kinds.length);
    }

    /** The distance in words from an object to its word. */
    public SystemConstant index() {
        return new SystemConstant(PREFIX + (property * Kind.values().length + kind.ordinal()));
    }
}
