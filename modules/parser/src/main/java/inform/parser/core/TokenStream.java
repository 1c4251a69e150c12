package inform.parser.core;

import inform.lexer.Keyword;
import inform.lexer.Lexer;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.lexer.WordTable;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of a program, across its included files. It reads no further ahead than it is asked to, because what a
 * directive does can change what the next token is.
 */
public final class TokenStream {
    /** Deals with the directives that may appear anywhere, such as {@code #Ifdef}. */
    public interface Interceptor {
        /** Whether {@code #} followed by this token is such a directive. */
        boolean handles(Token name);

        /** Reads and obeys the rest of the directive. */
        void run(Token name);
    }

    private final WordTable words;
    private final TraceLevels traces;
    private final Margins margins;
    private final Diagnostics diagnostics;
    private final Deque<Lexer> files = new ArrayDeque<>();
    private @Nullable Lexer lexer;
    private @Nullable Interceptor interceptor;
    private @Nullable Token afterHash;
    private Token[] ahead = new Token[8];
    private int first;
    private int count;
    private Token previous = Token.of(TokenKind.END, SourceMap.NOWHERE);
    private int lastErrorPosition = -1;

    TokenStream(WordTable words, TraceLevels traces, Margins margins, Diagnostics diagnostics) {
        this.margins = margins;
        this.words = words;
        this.traces = traces;
        this.diagnostics = diagnostics;
    }

    public void setInterceptor(Interceptor newInterceptor) {
        interceptor = newInterceptor;
    }

    /** Reads this file next, and then goes on with the present one. */
    public void include(SourceFile file) {
        if (count > 0 && ahead[first].is(TokenKind.END)) {
            count = 0;
            lexer = null;
        }
        if (lexer != null) {
            files.push(lexer);
        }
        lexer = new Lexer(file, words, diagnostics);
    }

    /** Ignores the rest of the source. */
    public void stop() {
        files.clear();
        lexer = null;
        count = 0;
        afterHash = null;
    }

    public Token peek() {
        return count > 0 ? ahead[first] : peek(0);
    }

    public Token peek(int distance) {
        while (count <= distance) {
            Token token = fetch();
            if (first + count == ahead.length) {
                ahead = Arrays.copyOfRange(ahead, first, first + Math.max(ahead.length, count * 2));
                first = 0;
            }
            ahead[first + count++] = token;
        }
        return ahead[first + distance];
    }

    public Token next() {
        previous = peek();
        first = --count == 0 ? 0 : first + 1;
        return previous;
    }

    public Token previous() {
        return previous;
    }

    public boolean at(TokenKind kind) {
        return peek().kind() == kind;
    }

    /** Consumes the next token if it is of this kind. */
    public boolean take(TokenKind kind) {
        return takeIf(at(kind));
    }

    public boolean take(Keyword keyword) {
        return takeIf(peek().keyword() == keyword);
    }

    public boolean takeInAnyCase(Keyword keyword) {
        return takeIf(peek().keywordInAnyCase() == keyword);
    }

    private boolean takeIf(boolean wanted) {
        if (wanted) {
            next();
        }
        return wanted;
    }

    public Token expect(TokenKind kind) {
        if (!at(kind)) {
            throw expected("'" + kind.spelling() + "'");
        }
        return next();
    }

    public Token expect(TokenKind kind, String description) {
        if (!at(kind)) {
            throw expected(description);
        }
        return next();
    }

    /** Reads a string in which a backslash separates folders, as in programs written on Windows. */
    public Token expectFileName() {
        Lexer reader = lexer;
        if (reader != null) {
            reader.setVerbatim(true);
            peek();
            reader.setVerbatim(false);
        }
        return expect(TokenKind.STRING, "a file name in double quotes");
    }

    /** Reports that the next token is not what the grammar needs. */
    public SyntaxError expected(String description, Note... notes) {
        Token found = peek();
        // Several enclosing constructs may trip over the same token, above all at the end of the file.
        if (found.position() != lastErrorPosition) {
            lastErrorPosition = found.position();
            checkQuotesBefore(found.position());
            new UnexpectedToken(previous, found, margins).report(description, notes, diagnostics);
        }
        return new SyntaxError();
    }

    /** Makes sure that the next token, whose cause has been reported, gets no error of its own. */
    public void excuseNext() {
        lastErrorPosition = peek().position();
    }

    void checkQuotesBefore(int errorPosition) {
        if (lexer != null) {
            lexer.checkQuotesBefore(errorPosition);
        }
    }

    private Token fetch() {
        while (true) {
            Token token = nextRaw(false);
            if (token.kind() != TokenKind.HASH || interceptor == null) {
                return token;
            }
            Token name = nextRaw(false);
            if (!interceptor.handles(name)) {
                afterHash = name;
                return token;
            }
            intercept(interceptor, name);
        }
    }

    /** The directive's own tokens come after any that the parser has already looked at, so those are set aside. */
    private void intercept(Interceptor handler, Token name) {
        Token[] waiting = Arrays.copyOfRange(ahead, first, first + count);
        Token before = previous;
        first = 0;
        count = 0;
        handler.run(name);
        Token[] leftOver = Arrays.copyOfRange(ahead, first, first + count);
        ahead = Arrays.copyOf(waiting, Math.max(ahead.length, waiting.length + count + 1));
        System.arraycopy(leftOver, 0, ahead, waiting.length, count);
        first = 0;
        count += waiting.length;
        previous = before;
    }

    /** The next token of text that is being skipped: no directive is obeyed, and few errors are reported. */
    public Token skip() {
        return count > 0 ? next() : nextRaw(true);
    }

    private Token nextRaw(boolean tolerant) {
        Token token = afterHash;
        afterHash = null;
        while (token == null) {
            if (lexer == null) {
                return Token.of(TokenKind.END, previous.position());
            }
            lexer.setTolerant(tolerant);
            token = lexer.next();
            traces.tokenRead(token, tolerant);
            if (token.kind() == TokenKind.END && !files.isEmpty()) {
                lexer = files.pop();
                token = null;
            }
        }
        return token;
    }
}
