package inform.lexer;

import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceFile;

/** A place in a file's bytes, shared by the lexer and its helpers. The bytes end in zeros, so scans need no bounds test. */
final class Cursor {
    final SourceFile file;
    final byte[] bytes;
    final int length;
    private final Diagnostics diagnostics;
    int offset;

    /** Set while skipping text that conditional compilation leaves out, where only quotes and comments matter. */
    boolean tolerant;

    /** Set while reading a file name, where a backslash separates folders. */
    boolean verbatim;

    /** Set for a {@link Scout}, which may report nothing. */
    boolean scouting;

    /** Set when a scout has met something to report. */
    boolean heldBack;

    final MissingQuotes missingQuotes;

    Cursor(SourceFile file, Diagnostics diagnostics) {
        this.file = file;
        this.bytes = file.bytes();
        this.length = file.length();
        this.diagnostics = diagnostics;
        this.missingQuotes = new MissingQuotes(file, diagnostics);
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
        if (scouting) {
            heldBack = true;
        } else if (!tolerant) {
            missingQuotes.checkBefore(at);
            diagnostics.report(problem, positionOf(at), message, notes);
        }
    }

    static boolean isLineBreak(int character) {
        return character == '\n' || character == '\r';
    }

    static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }
}
