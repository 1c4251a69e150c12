package inform.parser.statement;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.Symbol;
import inform.model.tree.Stmt;
import inform.parser.core.Parsing;
import inform.source.Note;
import inform.source.Problem;
import inform.source.Suggestions;
import java.util.ArrayList;
import java.util.List;

/** Works out what was meant by a statement that begins with a word that is no statement's. */
final class UnknownStatement {
    private static final List<String> INFORM_5_STATEMENTS = List.of("print_char", "print_addr", "print_paddr");
    private static final List<String> THEIR_RULES = List.of("char", "address", "string");

    private UnknownStatement() {}

    /** Deals with the rest of a statement whose first word, already read, has no meaning. */
    static Stmt handle(Parsing parsing, Symbol unknown, Token first, StatementParser statements) {
        int old = INFORM_5_STATEMENTS.indexOf(first.toString());
        if (old < 0) {
            String message = "Expected a statement but found " + unknown;
            unknown.excuse();
            throw parsing.abandon(Problem.SYNTAX, first.position(), message, advise(parsing, first));
        }
        String message = "Inform 5's '" + first + "' prints nothing now: write print (" + THEIR_RULES.get(old) + ") x";
        parsing.report(Problem.OBSOLETE, first.position(), message);
        while (!statements.atEndOfBlock() && !parsing.tokens.take(TokenKind.SEMICOLON)) {
            parsing.tokens.next();
        }
        return new Stmt.Block(List.of(), first.position());
    }

    /** A note on the first token of a faulty statement, if that may be the cause. */
    static Note[] advise(Parsing parsing, Token first) {
        Keyword keyword = first.keywordInAnyCase();
        if (!first.is(TokenKind.WORD) || parsing.scope.isLocal(first)) {
            return new Note[0];
        } else if (keyword.isStatement()) {
            return new Note[] {Note.of("statements must be written in lower case: '" + keyword.spelling() + "'")};
        } else if (keyword.isDirective()) {
            return new Note[] {Note.of("a routine can hold no directives but #Ifdef and its kin, with their '#'")};
        }
        List<String> statements = new ArrayList<>();
        for (Keyword each : Keyword.values()) {
            if (each.isStatement()) {
                statements.add(each.spelling());
            }
        }
        boolean isKnown = parsing.names.symbol(first.word()).isDefined();
        return isKnown ? new Note[0] : Suggestions.didYouMean(first.toString(), statements);
    }
}
