package inform.compiler.output;

/** Says, in words for the user, why an output was not written. */
public final class OutputException extends Exception {
    private static final long serialVersionUID = 1L;

    OutputException(String path, String reason) {
        super("Cannot write \"" + path + "\": " + reason);
    }
}
