package inform.lexer;

import inform.source.CompileAborted;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceFile;

/**
 * Tells whether an error comes of a missing double quote, by whether the quotes near it seem to face the wrong way. If
 * so, code and text have changed places and nothing more can usefully be said, so the compile ends.
 */
final class MissingQuotes {
    /** How near to an error, in bytes, a quote must be to be blamed for it. */
    private static final int REACH = 400;

    private static final String BLANKS = " \t\r\n";

    private final SourceFile file;
    private final byte[] bytes;
    private final Diagnostics diagnostics;

    /** The quotes of the latest string that seems to have run on past its end; -1 if there has been none. */
    private int suspectStart = -1;

    private int suspectEnd = -1;

    MissingQuotes(SourceFile file, Diagnostics diagnostics) {
        this.file = file;
        this.bytes = file.bytes();
        this.diagnostics = diagnostics;
    }

    Lexer.Place placeAt(int offset) {
        return new Lexer.Place(offset, suspectStart, suspectEnd);
    }

    void adopt(Lexer.Place place) {
        suspectStart = place.suspectStart();
        suspectEnd = place.suspectEnd();
    }

    /** One missing quote makes the strings after it suspect too, so the first of a run is kept. */
    void noteString(int start, int end) {
        boolean beginsRun = suspectStart < 0 || start > suspectEnd + REACH;
        if (beginsRun && seemsToOpen(end) && file.lineEnd(start) < end) {
            suspectStart = start;
            suspectEnd = end;
        }
    }

    /** Is told of an error before it is reported, and returns only if no quote is to blame. */
    void checkBefore(int error) {
        if (suspectStart >= 0 && error >= suspectStart && error <= suspectEnd + REACH) {
            Note end = new Note(file.base() + suspectEnd, "it runs on to this quote, which seems to begin another");
            throw stop(suspectStart, "A double quote seems to be missing from this string", end);
        }
        int quote = error;
        while (quote > 0 && quote < file.length() && quote < error + REACH && bytes[quote] != '"') {
            quote++;
        }
        if (quote > 0 && quote < file.length() && bytes[quote] == '"' && seemsToClose(quote)) {
            Note end = new Note(file.base() + quote, "this quote seems to end a string that never began");
            throw stop(error, "A double quote seems to be missing before this", end);
        }
    }

    CompileAborted stop(int offset, String message, Note... notes) {
        diagnostics.report(Problem.UNCLOSED_QUOTE, file.base() + offset, message, notes);
        return new CompileAborted(message);
    }

    private boolean seemsToOpen(int quote) {
        return isAmong(quote - 1, BLANKS + "(") && !isAmong(quote + 1, BLANKS + ",;)]>:");
    }

    private boolean seemsToClose(int quote) {
        return !isAmong(quote - 1, BLANKS + "(,:;=") && isAmong(quote + 1, BLANKS + ",;");
    }

    private boolean isAmong(int offset, String characters) {
        return characters.indexOf(bytes[offset]) >= 0;
    }
}
