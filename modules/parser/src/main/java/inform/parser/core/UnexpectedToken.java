package inform.parser.core;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceMap;

/** Words and places the error for a token that the grammar does not allow after the one before it. */
record UnexpectedToken(Token previous, Token found, Margins margins) {
    private static final int LONGEST_SHOWN = 40;

    void report(String wanted, Note[] notes, Diagnostics diagnostics) {
        boolean unfinished = wanted.contains("';'") && followsUnfinishedLine();
        String after = unfinished ? " after " + shown(previous) + "," : "";
        String message = "Expected " + wanted + after + " but found " + shown(found);
        int position = unfinished ? endOfPrevious() : found.position();
        diagnostics.report(Problem.SYNTAX, position, message, notes.length > 0 ? notes : advice());
    }

    private boolean followsUnfinishedLine() {
        return previous.position() != SourceMap.NOWHERE
                && !previous.is(TokenKind.SEMICOLON)
                && !previous.is(TokenKind.COMMA)
                && margins.beginsLine(found);
    }

    private int endOfPrevious() {
        return previous.is(TokenKind.STRING) ? margins.endOfString(previous.position()) : previous.position();
    }

    private Note[] advice() {
        Keyword meant = found.keywordInAnyCase();
        if (followsUnfinishedLine() && margins.isBeforeNotEqual(endOfPrevious())) {
            return new Note[] {new Note(previous.position(), "'!' begins a comment here: write '~=' for '!='")};
        } else if (meant != found.keyword() && !meant.isDirective() && !margins.beginsLine(found)) {
            return new Note[] {Note.of("'" + meant.spelling() + "' must be written in lower case")};
        } else if (found.is(TokenKind.ASSIGN) && (previous.is(TokenKind.PLUS) || previous.is(TokenKind.MINUS))) {
            return new Note[] {Note.of("Inform has no '" + previous + "=': write x = x " + previous + " y")};
        }
        return new Note[0];
    }

    private static String shown(Token token) {
        String spelling = token.toString();
        boolean isPunctuation = spelling.length() == 1 && !Character.isLetterOrDigit(spelling.charAt(0));
        return isPunctuation
                ? "'" + spelling + "'"
                : spelling.length() > LONGEST_SHOWN ? spelling.substring(0, LONGEST_SHOWN) + "..." : spelling;
    }
}
