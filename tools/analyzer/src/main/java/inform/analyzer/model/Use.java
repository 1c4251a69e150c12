package inform.analyzer.model;

import java.util.Locale;

/** How one symbol uses another. */
public enum Use {
    /** A direct call. */
    CALL,
    /** A message send that may run the routine. */
    MESSAGE,
    /** The routine's address is stored, passed or compared. */
    ADDRESS,
    /** Any other mention: of something that is not a routine, or in code that can never run. */
    NAME;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
