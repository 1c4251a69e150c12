package inform.inspect.text;

import inform.lexer.Lexer;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.lexer.WordTable;
import inform.model.Routine;
import inform.source.CompileAborted;
import inform.source.Diagnostics;
import inform.source.Location;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.List;

/** Finds and describes tokens. */
public final class Tokens {
    private Tokens() {}

    /** A routine's tokens from bracket to bracket. The parser keeps none, so its file is scanned again. */
    public static List<Token> of(Routine routine, SourceMap sources) {
        Routine.Definition definition = routine.definition();
        List<Token> tokens = new ArrayList<>();
        if (definition.position() == SourceMap.NOWHERE) {
            return tokens;
        }
        Lexer lexer = new Lexer(sources.fileAt(definition.position()), new WordTable(), new Diagnostics(sources));
        try {
            scan(lexer, definition, tokens);
        } catch (CompileAborted tooManyErrors) {
            // Text that an Ifdef leaves out need not be Inform at all; the tokens before it are still worth showing.
        }
        return tokens;
    }

    private static void scan(Lexer lexer, Routine.Definition definition, List<Token> tokens) {
        lexer.setTolerant(true);
        Token before = null;
        Token token = lexer.next();
        while (!token.is(TokenKind.END) && token.position() < definition.position()) {
            before = token;
            token = lexer.next();
        }
        // A named routine's position is that of its name.
        if (before != null && before.is(TokenKind.OPEN_BRACKET)) {
            tokens.add(before);
        }
        lexer.setTolerant(false);
        while (!token.is(TokenKind.END) && token.position() <= definition.endPosition()) {
            tokens.add(token);
            token = lexer.next();
        }
    }

    /** The kind of a token, in a word or two. */
    public static String kindOf(Token token) {
        return token.kind().compareTo(TokenKind.HASH) < 0 ? Words.of(token.kind()) : "punctuation";
    }

    /** A token's place, kind and spelling, in columns. */
    public static String describe(Token token, SourceMap sources) {
        Location location = sources.locate(token.position());
        String lineAndColumn = location.line() + ":" + location.column();
        return String.format("%s:%-9s %-12s %s", location.file().name(), lineAndColumn, kindOf(token), token);
    }
}
