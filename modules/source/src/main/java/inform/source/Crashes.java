package inform.source;

import java.io.PrintWriter;

/** Puts into words what went wrong inside the compiler, so that users never see a stack trace. */
public final class Crashes {
    /** Setting this environment variable gives those who work on the compiler the trace after all. */
    private static final String TRACE_VARIABLE = "I6_STACK_TRACE";

    private Crashes() {}

    /** Returns the fatal error to report in place of what was thrown. A trace, if asked for, goes to the log. */
    public static Diagnostic describe(Throwable thrown, PrintWriter log) {
        if (System.getenv(TRACE_VARIABLE) != null) {
            thrown.printStackTrace(log);
        }
        Throwable cause = thrown;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof OutOfMemoryError) {
            return Diagnostic.of(Problem.OUT_OF_MEMORY, "Out of memory: I6_JAVA_OPTS=-Xmx4g, for example, allows more");
        }
        if (cause instanceof StackOverflowError) {
            return Diagnostic.of(Problem.OUT_OF_MEMORY, "Out of stack: something in the program is nested too deeply");
        }
        StackTraceElement[] frames = cause.getStackTrace();
        String place =
                frames.length == 0 ? "" : " in " + frames[0].getClassName() + ", line " + frames[0].getLineNumber();
        return Diagnostic.of(
                Problem.INTERNAL_ERROR,
                "Internal error" + place + ": " + cause + " (" + TRACE_VARIABLE + "=1 shows more; please report it)");
    }
}
