package inform.analyzer.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a symbol is. */
public enum Kind {
    ROUTINE,
    GLOBAL,
    ARRAY,
    CONSTANT,
    PROPERTY,
    ATTRIBUTE,
    OBJECT,
    CLASS,
    ACTION,
    FAKE_ACTION,
    /** Something that the compiler makes and no record names, such as the grammar table. */
    TABLE;

    private static final Map<String, Kind> BY_ELEMENT = Arrays.stream(values())
            .collect(Collectors.toUnmodifiableMap(
                    kind -> kind == GLOBAL ? "global-variable" : kind.toString(), kind -> kind));

    /** The kind that the debug file spells so, or null. */
    public static @Nullable Kind ofElement(String element) {
        return BY_ELEMENT.get(element);
    }

    /** Whether this is data in the story file, which code can reach without naming it. */
    public boolean isData() {
        return this == GLOBAL || this == ARRAY || this == TABLE || isObject();
    }

    public boolean isObject() {
        return this == OBJECT || this == CLASS;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
