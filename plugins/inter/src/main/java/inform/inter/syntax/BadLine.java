package inform.inter.syntax;

/** Abandons a line that cannot be read. The next line is read afresh. */
final class BadLine extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int position;

    BadLine(int position, String message) {
        super(message, null, false, false);
        this.position = position;
    }

    int position() {
        return position;
    }
}
