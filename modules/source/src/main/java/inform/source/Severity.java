package inform.source;

/** How much a diagnostic matters. */
public enum Severity {
    /** The story is still written. */
    WARNING,
    /** No story is written, but the compiler goes on looking for more errors. */
    ERROR,
    /** The compile stops at once. */
    FATAL
}
