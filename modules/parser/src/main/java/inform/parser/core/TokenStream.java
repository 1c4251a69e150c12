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
import inform.spi.CompileContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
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

    /** A file that is being read, by its index, and how far. */
    public record OpenFile(int index, Lexer.Place place) {}

    /** A place between two directives: the open files, innermost first, and the semicolon before it. */
    public record Place(List<OpenFile> files, int semicolon) {}

    /** Until a compile has read this many bytes, the JIT makes better use of a second processor. */
    private static final int WORTH_SCOUTING = 6 << 20;

    private static final int WORTH_SCOUTING_WHEN_WARM = 1 << 19;

    private final int fewestBytesToScout;
    private final WordTable words;
    private final TraceLevels traces;
    private final Margins margins;
    private final Diagnostics diagnostics;
    private final Deque<Lexer> files = new ArrayDeque<>();
    private @Nullable Lexer lexer;
    private @Nullable Interceptor interceptor;
    private @Nullable Token afterHash;

    /** The next token, once it has been read, and any that have been read after it. */
    private @Nullable Token upcoming;

    private final List<Token> further = new ArrayList<>();
    private Token previous = Token.of(TokenKind.END, SourceMap.NOWHERE);
    private int lastErrorPosition = -1;

    TokenStream(WordTable words, TraceLevels traces, Margins margins, CompileContext context) {
        this.fewestBytesToScout = context.isWarm() ? WORTH_SCOUTING_WHEN_WARM : WORTH_SCOUTING;
        this.margins = margins;
        this.words = words;
        this.traces = traces;
        this.diagnostics = context.diagnostics();
    }

    public void setInterceptor(Interceptor newInterceptor) {
        interceptor = newInterceptor;
    }

    /** Reads this file next, and then goes on with the present one. */
    public void include(SourceFile file) {
        if (upcoming != null && upcoming.is(TokenKind.END)) {
            takeLookahead();
            lexer = null;
        }
        if (lexer != null) {
            files.push(lexer);
        }
        lexer = new Lexer(file, words, diagnostics);
        lexer.sendScout(fewestBytesToScout);
    }

    /** What reads the next token; null once the source has been ended. */
    public @Nullable Lexer lexer() {
        return lexer;
    }

    /** Where the stream is; null unless it has just passed a semicolon and has not looked beyond. */
    public @Nullable Place place() {
        if (lexer == null || upcoming != null || afterHash != null || !previous.is(TokenKind.SEMICOLON)) {
            return null;
        }
        List<OpenFile> open = new ArrayList<>();
        open.add(new OpenFile(lexer.file().index(), lexer.place()));
        for (Lexer outer : files) {
            open.add(new OpenFile(outer.file().index(), outer.place()));
        }
        return new Place(List.copyOf(open), previous.position());
    }

    /** Makes a new stream go on from where another was, in files that are the same up to there. */
    public void moveTo(Place place, List<SourceFile> sources) {
        for (OpenFile open : place.files()) {
            Lexer reader = new Lexer(sources.get(open.index()), words, diagnostics);
            reader.moveTo(open.place());
            reader.sendScout(fewestBytesToScout);
            files.addLast(reader);
        }
        lexer = files.pop();
        previous = Token.of(TokenKind.SEMICOLON, place.semicolon());
    }

    /** Ignores the rest of the source. */
    public void stop() {
        files.clear();
        lexer = null;
        takeLookahead();
        afterHash = null;
    }

    public Token peek() {
        Token token = upcoming;
        return token != null ? token : readAhead();
    }

    public Token peek(int distance) {
        Token token = peek();
        while (further.size() < distance) {
            readAhead();
        }
        return distance == 0 ? token : further.get(distance - 1);
    }

    public Token next() {
        previous = peek();
        upcoming = further.isEmpty() ? null : further.remove(0);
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

    /** Reads one more token, obeying any directives before it, and returns the upcoming one. */
    private Token readAhead() {
        Token token = nextRaw(false);
        while (token.kind() == TokenKind.HASH && interceptor != null) {
            Token name = nextRaw(false);
            if (!interceptor.handles(name)) {
                afterHash = name;
                break;
            }
            intercept(interceptor, name);
            token = nextRaw(false);
        }
        return addToLookahead(token);
    }

    private Token addToLookahead(Token token) {
        if (upcoming == null) {
            upcoming = token;
        } else {
            further.add(token);
        }
        return upcoming;
    }

    private List<Token> takeLookahead() {
        List<Token> tokens = new ArrayList<>();
        if (upcoming != null) {
            tokens.add(upcoming);
            tokens.addAll(further);
        }
        upcoming = null;
        further.clear();
        return tokens;
    }

    /** The directive's own tokens come after any that the parser has already looked at, so those are set aside. */
    private void intercept(Interceptor handler, Token name) {
        List<Token> waiting = takeLookahead();
        Token before = previous;
        handler.run(name);
        waiting.addAll(takeLookahead());
        for (Token token : waiting) {
            addToLookahead(token);
        }
        previous = before;
    }

    /** The next token of text that is being skipped: no directive is obeyed, and few errors are reported. */
    public Token skip() {
        return upcoming != null ? next() : nextRaw(true);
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
