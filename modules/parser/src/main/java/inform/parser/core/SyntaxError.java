package inform.parser.core;

/** Abandons a statement or directive after its error has been reported, so that one mistake gives one message. */
public final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SyntaxError() {
        super(null, null, false, false);
    }
}
