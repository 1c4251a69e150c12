package inform.parser.core;

import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.source.SourceFile;
import inform.source.SourceMap;

/** Where tokens stand on their lines. Layout means nothing to the language, but shows what an author meant. */
public final class Margins {
    private static final int TAB_WIDTH = 4;

    private final SourceMap sources;

    Margins(SourceMap sources) {
        this.sources = sources;
    }

    /** Whether only blanks come before the token on its line. The end of the source counts as a new line. */
    public boolean beginsLine(Token token) {
        if (token.is(TokenKind.END)) {
            return true;
        }
        SourceFile file = sources.fileAt(token.position());
        int at = token.position() - file.base();
        while (at > 0 && isBlank(file.bytes()[at - 1])) {
            at--;
        }
        return isLineStart(file, at);
    }

    /** Whether the token is in the first column. */
    public boolean isAtMargin(Token token) {
        SourceFile file = sources.fileAt(token.position());
        return isLineStart(file, token.position() - file.base());
    }

    /** The width of the blanks that begin the line on which a position lies. */
    public int indentation(int position) {
        SourceFile file = sources.fileAt(position);
        int at = position - file.base();
        while (!isLineStart(file, at)) {
            at--;
        }
        int width = 0;
        for (; isBlank(file.bytes()[at]); at++) {
            width += file.bytes()[at] == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
        }
        return width;
    }

    /** Whether the rest of the line from this position holds {@code !=}, which only begins a comment. */
    boolean isBeforeNotEqual(int position) {
        SourceFile file = sources.fileAt(position);
        int start = position - file.base();
        String rest = file.decode(start, file.lineEnd(start));
        return rest.contains("!") && rest.startsWith("!=", rest.indexOf('!'));
    }

    /** The position of the closing quote of the string that begins here. */
    int endOfString(int position) {
        SourceFile file = sources.fileAt(position);
        int at = position - file.base() + 1;
        while (at < file.length() - 1 && file.bytes()[at] != '"') {
            at++;
        }
        return file.base() + at;
    }

    private static boolean isBlank(byte character) {
        return character == ' ' || character == '\t';
    }

    private static boolean isLineStart(SourceFile file, int at) {
        return at == 0 || file.bytes()[at - 1] == '\n' || file.bytes()[at - 1] == '\r';
    }
}
