package inform.inter.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The punctuation of assembly language, written {@code assembly NAME}. */
public enum Marker {
    STACK,
    STORE_TO,
    BRANCH_IF_FALSE,
    RETURN_TRUE_IF_TRUE,
    RETURN_FALSE_IF_TRUE,
    RETURN_TRUE_IF_FALSE,
    RETURN_FALSE_IF_FALSE;

    /** Null if there is none of this name. */
    public static @Nullable Marker named(String name) {
        for (Marker marker : values()) {
            if (marker.spelling().equals(name)) {
                return marker;
            }
        }
        return null;
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }
}
