package inform.source;

/** Unwinds a compile that cannot go on. The reason is already among its {@link Diagnostics}. */
public final class CompileAborted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes the exception, with no stack trace: it is a signal, not a fault. */
    public CompileAborted(String reason) {
        super(reason, null, false, false);
    }
}
