package inform.options;

/** How diagnostics are shown. */
public enum DiagnosticStyle {
    /** Rich at a terminal, unless {@code -E} picks a layout; otherwise plain. */
    AUTO,
    /** The layouts of {@code -E0} to {@code -E2}, which editors parse. */
    PLAIN,
    /** With colour, the source line, a caret and notes. */
    RICH,
    /** One JSON document. */
    JSON
}
