package inform.lsp.text;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.lexer.Word;
import java.util.Arrays;

/** Every token of a document, compiled or not, by number. Outside the numbers that exist, each is {@code END}. */
public final class Tokens {
    private static final int BYTES_PER_TOKEN = 6;

    private final Document document;
    private TokenKind[] kinds;
    private Word[] words;
    private int[] starts;
    private int[] ends;
    private int count;

    Tokens(Document document) {
        int room = document.length() / BYTES_PER_TOKEN + 1;
        this.document = document;
        kinds = new TokenKind[room];
        words = new Word[room];
        starts = new int[room];
        ends = new int[room];
        TokenReader reader = new TokenReader(document);
        for (Token token = reader.next(); !token.is(TokenKind.END); token = reader.next()) {
            add(token, reader.start(), reader.end());
        }
    }

    private void add(Token token, int start, int end) {
        if (count == kinds.length) {
            kinds = Arrays.copyOf(kinds, 2 * count);
            words = Arrays.copyOf(words, 2 * count);
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
        }
        kinds[count] = token.kind();
        words[count] = token.word();
        starts[count] = start;
        ends[count++] = end;
    }

    public Document document() {
        return document;
    }

    public int count() {
        return count;
    }

    public TokenKind kind(int token) {
        return token >= 0 && token < count ? kinds[token] : TokenKind.END;
    }

    public boolean is(int token, TokenKind kind) {
        return kind(token) == kind;
    }

    /** The name in a word, in {@code ##Name} or in {@code #r$Name}; otherwise "". */
    public String word(int token) {
        return token >= 0 && token < count ? words[token].text() : "";
    }

    public Keyword keyword(int token) {
        return is(token, TokenKind.WORD) ? words[token].keyword() : Keyword.NONE;
    }

    public Keyword keywordInAnyCase(int token) {
        return is(token, TokenKind.WORD) ? words[token].keywordInAnyCase() : Keyword.NONE;
    }

    public int start(int token) {
        return token < 0 ? 0 : token < count ? starts[token] : document.length();
    }

    public int end(int token) {
        return token < 0 ? 0 : token < count ? ends[token] : document.length();
    }

    public Span span(int token) {
        return span(token, token);
    }

    public Span span(int first, int last) {
        return document.span(start(first), end(last));
    }

    /** A token without its {@code ##} or its quotes. */
    public Span inner(int token) {
        if (!word(token).isEmpty()) {
            return document.span(end(token) - word(token).length(), end(token));
        }
        byte[] bytes = document.source().bytes();
        boolean quoted = is(token, TokenKind.STRING) || is(token, TokenKind.QUOTED);
        boolean closed = quoted && end(token) > start(token) + 1 && bytes[end(token) - 1] == bytes[start(token)];
        return document.span(start(token) + (quoted ? 1 : 0), end(token) - (closed ? 1 : 0));
    }

    /** The last token that starts at or before an offset; -1 if there is none. */
    public int atOrBefore(int offset) {
        int found = Arrays.binarySearch(starts, 0, count, offset);
        return found >= 0 ? found : -found - 2;
    }

    /** The token that a cursor is in or beside, a name being preferred to punctuation; -1 if there is none. */
    public int touching(int offset) {
        int token = atOrBefore(offset);
        if (token > 0
                && end(token - 1) == offset
                && word(token).isEmpty()
                && !word(token - 1).isEmpty()) {
            return token - 1;
        }
        return token >= 0 && offset <= end(token) ? token : -1;
    }

    public int line(int token) {
        return document.lineOf(start(token));
    }

    /** Whether it is in the first column. */
    boolean isAtMargin(int token) {
        int before = start(token) == 0 ? '\n' : document.source().bytes()[start(token) - 1];
        return before == '\n' || before == '\r';
    }
}
