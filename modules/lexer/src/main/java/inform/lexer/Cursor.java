package inform.lexer;

import inform.source.CompileAborted;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceFile;

/** A place in a file's bytes, shared by the lexer and its helpers. The bytes end in zeros, so scans need no bounds test. */
final class Cursor {
    /** How soon after a suspect string an error must come, in bytes, for the string to be blamed. */
    private static final int RUNAWAY_REACH = 400;

    final SourceFile file;
    final byte[] bytes;
    final int length;
    private final Diagnostics diagnostics;
    int offset;

    /** Set while skipping text that conditional compilation leaves out, where only quotes and comments matter. */
    boolean tolerant;

    /** Set while reading a file name, where a backslash separates folders. */
    boolean verbatim;

    /** The quotes of the latest string that seems to have run on past its end; -1 if there has been none. */
    private int runawayStart = -1;

    private int runawayEnd = -1;

    Cursor(SourceFile file, Diagnostics diagnostics) {
        this.file = file;
        this.bytes = file.bytes();
        this.length = file.length();
        this.diagnostics = diagnostics;
    }

    int positionOf(int at) {
        return file.base() + at;
    }

    /** Consumes the next byte if it is this one. */
    boolean take(char expected) {
        if (bytes[offset] != expected) {
            return false;
        }
        offset++;
        return true;
    }

    void report(Problem problem, int at, String message, Note... notes) {
        if (!tolerant) {
            checkRunaway(at);
            diagnostics.report(problem, positionOf(at), message, notes);
        }
    }

    /** One missing quote makes the strings after it suspect too, so the first of a run is kept. */
    void suspectRunaway(int start, int end) {
        if (runawayStart < 0 || start > runawayEnd + RUNAWAY_REACH) {
            runawayStart = start;
            runawayEnd = end;
        }
    }

    /** After a missing quote, code and text have changed places, and nothing more can usefully be said of the file. */
    void checkRunaway(int errorOffset) {
        if (runawayStart >= 0 && errorOffset >= runawayStart && errorOffset <= runawayEnd + RUNAWAY_REACH) {
            Note end = new Note(positionOf(runawayEnd), "it runs on to this quote, which looks like the start of another");
            stopAtString(runawayStart, "A double quote seems to be missing from this string", end);
        }
    }

    void stopAtString(int start, String message, Note... notes) {
        diagnostics.report(Problem.UNCLOSED_QUOTE, positionOf(start), message, notes);
        throw new CompileAborted(message);
    }

    static boolean isLineBreak(int character) {
        return character == '\n' || character == '\r';
    }

    static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }
}
