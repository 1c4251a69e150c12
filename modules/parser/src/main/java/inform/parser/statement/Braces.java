package inform.parser.statement;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.parser.core.Parsing;
import inform.parser.core.SyntaxError;
import inform.source.Note;
import inform.source.Problem;
import java.util.Arrays;

/** Matches a routine's braces. When one is missing, indentation tells which block was meant to end sooner. */
final class Braces {
    private final Parsing parsing;

    /** The positions of each pair so far, opening then closing, in the order in which they were closed. */
    private int[] pairs = new int[16];

    private int count;

    /** Set once a brace is known to be missing, after which the rest cannot be expected to match. */
    private boolean inDoubt;

    Braces(Parsing parsing) {
        this.parsing = parsing;
    }

    void beginRoutine() {
        count = 0;
        inDoubt = false;
    }

    SyntaxError strayCase(int position) {
        Note advice = Note.of("is a brace missing just before it?");
        return lose(position, "This case is not directly inside a 'switch'", advice);
    }

    void skipStrayBrace() {
        lose(parsing.tokens.next().position(), "This '}' has no matching '{'");
    }

    private SyntaxError lose(int position, String message, Note... notes) {
        boolean isFirst = !inDoubt;
        inDoubt = true;
        return isFirst ? parsing.abandon(Problem.SYNTAX, position, message, notes) : parsing.abandonSilently();
    }

    /** Whether an {@code else} comes next that is indented to go with the block opened here, not inside it. */
    boolean atElseOutside(int opening) {
        Token next = parsing.tokens.peek();
        return next.keyword() == Keyword.ELSE
                && parsing.margins.beginsLine(next)
                && parsing.margins.indentation(next.position()) <= parsing.margins.indentation(opening);
    }

    void close(int opening) {
        if (!parsing.tokens.at(TokenKind.CLOSE_BRACE)) {
            throw inDoubt
                    ? parsing.abandonSilently()
                    : parsing.tokens.expected("'}'", new Note(unclosed(opening), "to match this '{'"));
        }
        if (count == pairs.length) {
            pairs = Arrays.copyOf(pairs, count * 2);
        }
        pairs[count++] = opening;
        pairs[count++] = parsing.tokens.next().position();
    }

    private int unclosed(int outermost) {
        for (int index = 0; index < count; index += 2) {
            if (pairs[index] > outermost
                    && parsing.margins.indentation(pairs[index + 1]) < parsing.margins.indentation(pairs[index])) {
                return pairs[index];
            }
        }
        return outermost;
    }
}
