package inform.lexer;

import inform.source.Diagnostics;
import inform.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Splits one file's bytes into tokens. */
public final class Lexer {
    private static final boolean[] IS_NAME_BYTE = nameBytes();
    private static final String SILENCING_PREFIX = "!i6 warn ";

    /** Where a lexer is, with the string, if any, that it suspects of lacking a quote. */
    public record Place(int offset, int suspectStart, int suspectEnd) {}

    private final Cursor cursor;
    private final byte[] bytes;
    private final WordTable words;
    private final Diagnostics diagnostics;
    private Scout.@Nullable Reader scouted;

    public Lexer(SourceFile file, WordTable words, Diagnostics diagnostics) {
        this.cursor = new Cursor(file, diagnostics);
        this.bytes = cursor.bytes;
        this.words = words;
        this.diagnostics = diagnostics;
    }

    private static boolean[] nameBytes() {
        boolean[] table = new boolean[256];
        for (int c = 0; c < table.length; c++) {
            table[c] = c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || Cursor.isDigit(c) || c == '_';
        }
        return table;
    }

    public SourceFile file() {
        return cursor.file;
    }

    /** How many bytes have been read. */
    public int offset() {
        return cursor.offset;
    }

    public Place place() {
        return cursor.missingQuotes.placeAt(cursor.offset);
    }

    /** Goes on from where another lexer was, in a file that is the same up to there. */
    public void moveTo(Place place) {
        cursor.offset = place.offset();
        cursor.missingQuotes.adopt(place);
    }

    /** Has a second thread read ahead, if there is a processor for it and at least so many bytes are left. */
    public void sendScout(int fewestBytes) {
        if (cursor.length - cursor.offset >= fewestBytes && Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(newScout(), "i6 scout");
            thread.setDaemon(true);
            thread.start();
        }
    }

    Scout newScout() {
        Lexer ahead = new Lexer(cursor.file, words, diagnostics);
        ahead.cursor.offset = cursor.offset;
        ahead.cursor.scouting = true;
        scouted = new Scout.Reader();
        return new Scout(ahead, scouted);
    }

    /** While tolerant, bad characters and numbers pass without an error. */
    public void setTolerant(boolean tolerant) {
        cursor.tolerant = tolerant;
    }

    /** While verbatim, a string is taken as it stands, backslashes included. */
    public void setVerbatim(boolean verbatim) {
        cursor.verbatim = verbatim;
    }

    /**
     * Is told of an error before it is reported, in case a string that lacks a quote is to blame.
     *
     * @throws inform.source.CompileAborted if one is, having reported that instead
     */
    public void checkQuotesBefore(int errorPosition) {
        cursor.missingQuotes.checkBefore(errorPosition - cursor.file.base());
    }

    /** The next token; at the end of the file, {@code END} every time. */
    public Token next() {
        Token token = scouted == null ? null : scouted.take(cursor);
        return token != null ? token : scan();
    }

    /** Passes the next token, and returns it unless reading it could report something or detect an encoding. */
    @Nullable
    Token nextIfHarmless() {
        cursor.heldBack = false;
        int start = skipBlanks();
        byte first = bytes[start];
        if (start >= cursor.length || (first == '"' || first == '\'') && !Quotes.isClosedAscii(cursor, start)) {
            cursor.offset = Math.max(start, cursor.offset);
            return null;
        }
        Token token = tokenAt(start);
        return cursor.heldBack ? null : token;
    }

    private Token scan() {
        while (true) {
            int start = skipBlanks();
            if (start >= cursor.length) {
                cursor.offset = cursor.length;
                return Token.of(TokenKind.END, cursor.positionOf(Math.max(0, cursor.length - 1)));
            }
            Token token = tokenAt(start);
            if (token != null) {
                return token;
            }
        }
    }

    private @Nullable Token tokenAt(int start) {
        byte first = bytes[start];
        cursor.offset = start + 1;
        if (Cursor.isDigit(first) || first == '$') {
            return Numbers.scan(cursor, start);
        } else if (IS_NAME_BYTE[first & 0xFF]) {
            return new Token(TokenKind.WORD, cursor.positionOf(start), word(start), "", 0);
        } else if (first == '"') {
            return Quotes.scanString(cursor, start);
        } else if (first == '\'') {
            return Quotes.scanQuoted(cursor, start);
        } else if (first == '#') {
            return hash(start);
        }
        TokenKind kind = Punctuation.scan(cursor, first);
        if (kind == null) {
            if (!cursor.scouting) {
                StrayCharacters.report(cursor, start);
            }
            return null;
        }
        return Token.of(kind, cursor.positionOf(start));
    }

    private int skipBlanks() {
        int at = cursor.offset;
        while (true) {
            byte next = bytes[at];
            if (next == ' ' || next >= '\t' && next <= '\r') {
                at++;
            } else if (next == '!') {
                at = skipComment(at);
            } else {
                return at;
            }
        }
    }

    private int skipComment(int start) {
        int at = start;
        while (at < cursor.length && !Cursor.isLineBreak(bytes[at])) {
            at++;
        }
        if (bytes[start + 1] == 'i' && bytes[start + 2] == '6' && !cursor.tolerant) {
            if (cursor.scouting) {
                cursor.heldBack = true;
            } else {
                noteSilencing(start, cursor.file.decode(start, at).strip());
            }
        }
        return at;
    }

    /** Acts on {@code !i6 warn ID off} and {@code !i6 warn ID on}. */
    private void noteSilencing(int start, String comment) {
        boolean on = comment.endsWith(" on");
        int idEnd = comment.lastIndexOf(' ');
        if (comment.startsWith(SILENCING_PREFIX)
                && (on || comment.endsWith(" off"))
                && idEnd > SILENCING_PREFIX.length()) {
            String id = comment.substring(SILENCING_PREFIX.length(), idEnd).strip();
            diagnostics.setRegion(cursor.positionOf(start), id, on);
        }
    }

    /** The word whose first byte, whatever that is, is at {@code start}. */
    private Word word(int start) {
        int hash = WordTable.hash(0, bytes[start]);
        int at = start + 1;
        while (IS_NAME_BYTE[bytes[at] & 0xFF]) {
            hash = WordTable.hash(hash, bytes[at++]);
        }
        cursor.offset = at;
        return words.intern(bytes, start, at, hash);
    }

    private Token hash(int start) {
        int position = cursor.positionOf(start);
        byte second = bytes[start + 1];
        if (second == '#' && IS_NAME_BYTE[bytes[start + 2] & 0xFF]) {
            return new Token(TokenKind.ACTION, position, word(start + 2), "", 0);
        }
        if ("agnrw".indexOf(second) >= 0 && bytes[start + 2] == '$' && bytes[start + 3] > ' ') {
            return new Token(TokenKind.HASH_DOLLAR, position, word(start + 3), "", second);
        }
        return Token.of(TokenKind.HASH, position);
    }
}
