package inform.i6t;

import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** Cuts a stretch of a template into text and escapes, dropping its comments. */
final class Scanner {
    private static final String NUMBER = "{N}";
    private static final String OPEN_COMMAND = "{-";
    private static final String CLOSE_COMMAND = "}";
    private static final String OPEN_EXPRESSION = "(+";
    private static final String CLOSE_EXPRESSION = "+)";
    private static final String BRACKETED_INCREMENT = "(++";

    private final SourceFile file;
    private final Diagnostics diagnostics;
    private final int end;
    private final List<Piece> pieces = new ArrayList<>();
    private int textStart;
    private int at;

    Scanner(SourceFile file, Span span, Diagnostics diagnostics) {
        this.file = file;
        this.diagnostics = diagnostics;
        this.end = span.to();
        this.textStart = span.from();
        this.at = span.from();
    }

    List<Piece> pieces() {
        while (at < end) {
            if (isAt(NUMBER, at)) {
                endText();
                add(Piece.Kind.NUMBER, at + NUMBER.length(), "", "");
            } else if (isAt(OPEN_COMMAND, at)) {
                command();
            } else if (isAt(OPEN_EXPRESSION, at) && !isAt(BRACKETED_INCREMENT, at)) {
                expression();
            } else {
                at++;
            }
        }
        endText();
        return pieces;
    }

    private void command() {
        int close = findClose(OPEN_COMMAND, CLOSE_COMMAND);
        if (close < 0) {
            return;
        }
        String inside = file.decode(at + OPEN_COMMAND.length(), close);
        int next = close + CLOSE_COMMAND.length();
        int colon = inside.indexOf(':');
        if (inside.startsWith("!")) {
            skipTo(next);
        } else if (colon < 0) {
            add(Piece.Kind.COMMAND, next, inside, "");
        } else {
            add(Piece.Kind.COMMAND, next, inside.substring(0, colon), inside.substring(colon + 1));
        }
    }

    private void expression() {
        int close = findClose(OPEN_EXPRESSION, CLOSE_EXPRESSION);
        if (close >= 0) {
            String inside = file.decode(at + OPEN_EXPRESSION.length(), close);
            add(Piece.Kind.EXPRESSION, close + CLOSE_EXPRESSION.length(), singleSpaced(inside), "");
        }
    }

    static String singleSpaced(String words) {
        return String.join(" ", words.trim().split("\\s+"));
    }

    /** Where the escape that opens here closes; negative, after an error, if it never does. */
    private int findClose(String open, String close) {
        endText();
        for (int offset = at + open.length(); offset < end; offset++) {
            if (isAt(close, offset)) {
                return offset;
            }
        }
        diagnostics.report(
                Problem.BAD_TEMPLATE,
                file.base() + at,
                "This \"" + open + "\" has no \"" + close + "\" to close it",
                Note.of("if this is Inform 6 code, put a space after the \"" + open.charAt(0) + "\""));
        skipTo(end);
        return -1;
    }

    private boolean isAt(String wanted, int offset) {
        byte[] bytes = file.bytes();
        for (int index = 0; index < wanted.length(); index++) {
            if (offset + index >= end || bytes[offset + index] != wanted.charAt(index)) {
                return false;
            }
        }
        return true;
    }

    private void endText() {
        if (textStart < at) {
            pieces.add(new Piece(Piece.Kind.TEXT, new Span(textStart, at), "", ""));
        }
    }

    private void add(Piece.Kind kind, int next, String name, String argument) {
        pieces.add(new Piece(kind, new Span(at, next), name, argument));
        skipTo(next);
    }

    private void skipTo(int next) {
        at = next;
        textStart = next;
    }
}
