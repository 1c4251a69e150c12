package inform.lsp.text;

import inform.lexer.Lexer;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.lexer.WordTable;
import inform.source.CompileAborted;
import inform.source.SourceFile;

/** The compiler's lexer, made to go on to the end of any text and to say where each token ends. */
public final class TokenReader {
    private final Document document;
    private final SourceFile source;
    private final WordTable words = new WordTable();
    private Lexer lexer;
    private int start;
    private int end;

    public TokenReader(Document document) {
        this.document = document;
        this.source = document.source();
        this.lexer = newLexer();
    }

    private Lexer newLexer() {
        Lexer tolerant = new Lexer(source, words, document.newWasteBasket());
        tolerant.setTolerant(true);
        return tolerant;
    }

    /** The token that begins at an offset; failing that the character there, or nothing at the end of a line. */
    public Span spanAt(int offset) {
        if (offset >= source.lineEnd(offset)) {
            return document.span(offset, offset);
        }
        moveTo(offset);
        boolean isToken = !next().is(TokenKind.END) && start == offset;
        return document.span(offset, isToken ? end : offset + document.characterSize(offset));
    }

    public void moveTo(int offset) {
        lexer.moveTo(new Lexer.Place(offset, -1, -1));
    }

    public Token next() {
        try {
            Token token = lexer.next();
            end = Math.min(lexer.offset(), source.length());
            start = token.is(TokenKind.END) ? end : token.position() - source.base();
            return token;
        } catch (CompileAborted unclosed) {
            return unclosedString();
        }
    }

    /** It begins at the file's last quote, and is taken to end with its line. */
    private Token unclosedString() {
        start = source.length() - 1;
        while (start > 0 && source.bytes()[start] != '"') {
            start--;
        }
        end = source.lineEnd(start);
        lexer = newLexer();
        moveTo(end);
        return Token.of(TokenKind.STRING, source.base() + start);
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }
}
