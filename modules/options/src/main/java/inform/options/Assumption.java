package inform.options;

/** What an author may promise with {@code --assume}, to allow a gain that cannot be proved safe. */
public enum Assumption {
    /** No array is reached by way of another's address, so they may lie in any order. */
    SEPARATE_ARRAYS,

    /** The interpreter keeps to version 1.1 of the Z-Machine Standard, as Infocom's own do not. */
    STANDARD_INTERPRETER,

    /** An object keeps the properties that it was declared with, at the same addresses. */
    FIXED_PROPERTIES;

    /** Returns the name that {@code --assume} takes. */
    public String spelling() {
        return OptionLookup.spell(this).replace('_', '-');
    }
}
