package inform.analyzer.model;

import java.util.Locale;

/** Who wrote a definition. */
public enum Origin {
    GAME,
    LIBRARY,
    /** Supplied by the compiler. */
    VENEER;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
