package inform.inter.syntax;

import org.jspecify.annotations.Nullable;

/**
 * The annotations of one line, as they are written. Inform's tool refuses any that it does not know, so ours go in a
 * metadata constant before the line, which it keeps and ignores.
 */
public final class Notes {
    /** What the name of such a constant starts with. */
    static final String PREFIX = "^i6_";

    /** Follows the name of an opcode in place of {@link Annotation#INDIRECT}, since code can hold no constant. */
    public static final String INDIRECT_MARK = "[]";

    private final StringBuilder standard = new StringBuilder();
    private final StringBuilder own = new StringBuilder();

    public Notes flag(Annotation annotation, boolean applies) {
        return applies ? add(annotation.spelling(), annotation.isStandard()) : this;
    }

    /** Marks the root of the objects. Inform's tool knows the annotation, but drops it from a typename. */
    public Notes rootOfObjects() {
        return add(Annotation.OBJECT.spelling(), false);
    }

    /** Adds nothing if the value, as spelled, is null. */
    public Notes value(Annotation annotation, @Nullable Object value) {
        return value == null ? this : add(annotation.spelling() + "=" + value, annotation.isStandard());
    }

    Notes add(String spelled, boolean isStandard) {
        (isStandard ? standard : own).append(' ').append(spelled);
        return this;
    }

    /** The line that must come first, if any. The number makes its name unique. */
    public @Nullable String carrier(int number) {
        return own.length() == 0 ? null : "constant " + PREFIX + number + " = " + Spelling.quoted(own.substring(1));
    }

    /** What goes at the end of the line itself. */
    public String suffix() {
        return standard.toString();
    }
}
