package inform.analyzer.model;

import java.util.Locale;

/** How one symbol leads to another. */
public enum Use {
    /** A direct call. */
    CALL,
    /** A message send that may run the routine. */
    MESSAGE,
    /** A library runs the routine on the caller's behalf: by an action, by grammar, or by a property passed to it. */
    DISPATCH,
    /** The routine's address is stored, passed or compared. */
    ADDRESS,
    /** Any other mention: of something that is not a routine, or in code that can never run. */
    NAME,
    /** One object holds the other when play begins. */
    TREE,
    INHERITS,
    /** A loop over the objects can find it. */
    SEARCH,
    /** Arithmetic on a neighbour's number can give this one's. */
    COUNT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
