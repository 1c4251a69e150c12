package inform.inter.check;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A type. Typenames are only other names for these, except that each enumeration is a type of its own.
 *
 * @param operands what it is built from, a function's result being last; for a subtype, its parent
 * @param enumeration the typename that made it, if it is an enumeration
 */
public record Type(
        Constructor constructor,
        List<Type> operands,
        @Nullable Declaration enumeration,
        String name) {
    static final Type UNCHECKED = basic(Constructor.UNCHECKED);
    static final Type VOID = basic(Constructor.VOID);

    /** The basic types, narrowest integer first, and then the ways to build others. */
    public enum Constructor {
        INT2,
        INT8,
        INT16,
        INT32,
        REAL,
        TEXT,
        UNCHECKED,
        VOID,
        ENUM,
        LIST,
        COLUMN,
        TABLE,
        DESCRIPTION,
        RULEBOOK,
        ACTIVITY,
        RELATION,
        STRUCT,
        FUNCTION,
        RULE;

        private static final Constructor[] ALL = values();

        private final String spelling = name().toLowerCase(Locale.ROOT);

        static @Nullable Constructor named(String word) {
            for (Constructor constructor : ALL) {
                if (constructor.spelling.equals(word)) {
                    return constructor;
                }
            }
            return null;
        }

        boolean isBasic() {
            return compareTo(VOID) <= 0;
        }

        private boolean isInteger() {
            return compareTo(INT32) <= 0;
        }
    }

    static Type basic(Constructor constructor) {
        return new Type(constructor, List.of(), null, constructor.spelling);
    }

    /** The enumeration that this one is a subtype of, if any. */
    public @Nullable Type parent() {
        return enumeration == null || operands.isEmpty() ? null : operands.get(0);
    }

    /** The typename of the enumeration at the top of this one's family. */
    public Declaration root() {
        Type parent = parent();
        return parent == null ? Objects.requireNonNull(enumeration) : parent.root();
    }

    /** Whether this is the enumeration that the typename made, or a subtype of it. */
    public boolean isWithin(Declaration ancestor) {
        Type parent = parent();
        return enumeration == ancestor || parent != null && parent.isWithin(ancestor);
    }

    /** Whether a number may be written as a literal of this type, with or without a sign. */
    boolean holds(long number) {
        return switch (constructor) {
            case INT2 -> number == 0 || number == 1;
            case INT8 -> number >= Byte.MIN_VALUE && number < 1 << Byte.SIZE;
            case INT16 -> number >= Short.MIN_VALUE && number < 1 << Short.SIZE;
            default -> true;
        };
    }

    /** Whether a value of this type may be used where one of the other is wanted. */
    boolean conformsTo(Type wanted) {
        return conformsTo(wanted, new HashSet<>());
    }

    /** Types share their parts, so without {@code compared} a few dozen lines could take exponential time. */
    private boolean conformsTo(Type wanted, Set<List<Type>> compared) {
        if (this == wanted || constructor == Constructor.UNCHECKED || wanted.constructor == Constructor.UNCHECKED) {
            return true;
        }
        if (wanted.enumeration != null) {
            return isWithin(wanted.enumeration);
        }
        if (constructor.isInteger() && wanted.constructor.isInteger()) {
            return constructor.compareTo(wanted.constructor) <= 0;
        }
        if (constructor != wanted.constructor || operands.size() != wanted.operands.size()) {
            return false;
        }
        return !compared.add(List.of(this, wanted)) || operandsConformTo(wanted, compared);
    }

    private boolean operandsConformTo(Type wanted, Set<List<Type>> compared) {
        boolean isCalled = constructor == Constructor.FUNCTION || constructor == Constructor.RULE;
        for (int index = 0; index < operands.size(); index++) {
            Type own = operands.get(index);
            Type other = wanted.operands.get(index);
            boolean isArgument = isCalled && index < operands.size() - 1;
            if (!(isArgument ? other.conformsTo(own, compared) : own.conformsTo(other, compared))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    @Override
    public String toString() {
        return name;
    }
}
