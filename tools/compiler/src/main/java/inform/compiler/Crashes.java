package inform.compiler;

import inform.source.Diagnostic;
import inform.source.Problem;

/** Puts into words what went wrong inside the compiler, so that users never see a stack trace. */
final class Crashes {
    /** Setting this environment variable gives those who work on the compiler the trace after all. */
    private static final String TRACE_VARIABLE = "I6_STACK_TRACE";

    private Crashes() {}

    static Diagnostic describe(Throwable thrown, Terminal terminal) {
        if (System.getenv(TRACE_VARIABLE) != null) {
            thrown.printStackTrace(terminal.err());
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
        String place = frames.length == 0 ? "" : " in " + frames[0].getClassName() + ", line " + frames[0].getLineNumber();
        return Diagnostic.of(
                Problem.INTERNAL_ERROR,
                "Internal error" + place + ": " + cause + " (" + TRACE_VARIABLE + "=1 shows more; please report it)");
    }
}
