package inform.model.tree;

/** The functions that are built into the language. */
public enum SystemFunction {
    PARENT,
    CHILD,
    ELDEST,
    SIBLING,
    YOUNGER,
    ELDER,
    YOUNGEST,
    CHILDREN,
    METACLASS,
    RANDOM,
    /** {@code random} with several choices. Its one argument is an array that holds them. */
    RANDOM_ENTRY,
    INDIRECT,
    GLK
}
