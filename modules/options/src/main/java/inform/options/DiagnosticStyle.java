package inform.options;

/** How diagnostics are shown. */
public enum DiagnosticStyle {
    /** Rich at a terminal, unless {@code -E} picks a layout; otherwise plain. */
    AUTO,
    /** The layouts of {@code -E0} to {@code -E2}, which editors parse. */
    PLAIN,
    /** With the source line, a caret and notes, and in colour at a terminal. */
    RICH,
    /** One JSON document. */
    JSON
}
