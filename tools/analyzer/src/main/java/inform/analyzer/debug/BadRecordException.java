package inform.analyzer.debug;

/** A record that is well-formed XML but makes no sense. */
final class BadRecordException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;

    BadRecordException(int line, String message) {
        super(message);
        this.line = line;
    }

    int line() {
        return line;
    }
}
