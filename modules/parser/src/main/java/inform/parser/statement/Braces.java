package inform.parser.statement;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.parser.core.Parsing;
import inform.source.Note;
import java.util.Arrays;

/** Matches a routine's braces. When one is missing, indentation tells which block was meant to end sooner. */
final class Braces {
    private final Parsing parsing;

    /** The positions of each pair so far, opening then closing, in the order in which they were closed. */
    private int[] pairs = new int[16];

    private int count;

    Braces(Parsing parsing) {
        this.parsing = parsing;
    }

    void beginRoutine() {
        count = 0;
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
            throw parsing.tokens.expected("'}'", new Note(unclosed(opening), "to match this '{'"));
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
