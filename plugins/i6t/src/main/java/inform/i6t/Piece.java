package inform.i6t;

/**
 * A run of ordinary text in a template, or one escape.
 *
 * @param name a command's name, or the text of an expression
 */
record Piece(Kind kind, Span span, String name, String argument) {
    enum Kind {
        TEXT,
        NUMBER,
        COMMAND,
        EXPRESSION
    }
}
