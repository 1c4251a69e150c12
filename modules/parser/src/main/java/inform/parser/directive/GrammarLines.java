package inform.parser.directive;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.Action;
import inform.model.DictionaryWord;
import inform.model.Grammar;
import inform.model.GrammarLine;
import inform.model.GrammarToken;
import inform.model.Numeral;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.Value;
import inform.parser.core.Parsing;
import inform.parser.core.TokenStream;
import inform.source.Note;
import inform.source.Problem;
import inform.source.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the lines of a verb's grammar: {@code * noun 'with' held -> Unlock}. */
final class GrammarLines {
    private static final int MAX_TOKENS_IN_VERSION_1 = 6;
    private static final int MAX_TOKENS = 31;
    private static final int HIGHEST_PREPOSITION_NUMBER = 0xFF;

    private final Parsing parsing;
    private final TokenStream tokens;
    private final Grammar grammar;

    GrammarLines(Parsing parsing) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.grammar = parsing.program.grammar();
    }

    List<GrammarLine> read(boolean meta) {
        List<GrammarLine> lines = new ArrayList<>();
        while (!tokens.at(TokenKind.SEMICOLON)) {
            lines.add(line(
                    tokens.expect(TokenKind.STAR, "';' or a grammar line's '*'").position(), meta));
        }
        return lines;
    }

    /** {@code grammarLine = "*" pattern NAME ( "reverse" | "meta" )*} */
    private GrammarLine line(int position, boolean metaVerb) {
        List<GrammarToken> pattern = pattern();
        int limit = grammar.version() == 1 ? MAX_TOKENS_IN_VERSION_1 : MAX_TOKENS;
        if (pattern.size() > limit && grammar.version() != 2) {
            String message = "In grammar version " + grammar.version() + " a line may have only " + limit
                    + " tokens, not " + pattern.size();
            Problem problem = grammar.version() == 1 ? Problem.IGNORED_VALUE : Problem.MACHINE_LIMIT;
            parsing.report(
                    problem, position, message, Note.of("the rest are left out; grammar version 2 has no limit"));
            pattern = pattern.subList(0, limit);
        }
        Token name =
                tokens.at(TokenKind.STRING) ? tokens.peek() : tokens.expect(TokenKind.WORD, "the name of an action");
        if (name.is(TokenKind.STRING) || !(parsing.names.action(name) instanceof Action action) || action.isFake()) {
            throw parsing.abandon(
                    Problem.SYNTAX, name.position(), "A grammar line needs a real action, which " + name + " is not");
        }
        boolean reversed = false;
        boolean meta = metaVerb;
        while (tokens.peek().keywordInAnyCase() == Keyword.REVERSE
                || tokens.peek().keywordInAnyCase() == Keyword.META) {
            Token flag = tokens.next();
            if (flag.keywordInAnyCase() == Keyword.REVERSE) {
                requireVersion2("'reverse'", flag);
                reversed = true;
            } else if (grammar.hasMetaActionsFirst()) {
                meta = true;
            } else {
                parsing.report(
                        Problem.UNSUPPORTED, flag.position(), "Marking an action as 'meta' needs $GRAMMAR_META_FLAG=1");
            }
        }
        if (meta) {
            action.markMeta();
        }
        return new GrammarLine(pattern, action, reversed, position);
    }

    /** {@code pattern = ( grammarToken ( "/" grammarToken )* )* "->"} */
    private List<GrammarToken> pattern() {
        List<GrammarToken> pattern = new ArrayList<>();
        boolean afterSlash = false;
        while (afterSlash || !tokens.take(TokenKind.ARROW)) {
            Token first = tokens.peek();
            GrammarToken token = token();
            boolean beforeSlash = tokens.take(TokenKind.SLASH);
            if (beforeSlash || afterSlash) {
                requireVersion2("'/'", first);
                if (token.kind() != GrammarToken.Kind.PREPOSITION) {
                    parsing.report(
                            Problem.SYNTAX,
                            first.position(),
                            "'/' joins only quoted words: give this token a grammar line of its own");
                }
            }
            pattern.add(new GrammarToken(token.kind(), token.data(), afterSlash, beforeSlash));
            afterSlash = beforeSlash;
        }
        return pattern;
    }

    /** {@code grammarToken = WORD | ( "noun" | "scope" ) "=" NAME | NAME} */
    private GrammarToken token() {
        Token first = tokens.peek();
        if (first.is(TokenKind.QUOTED) || first.is(TokenKind.STRING)) {
            return of(GrammarToken.Kind.PREPOSITION, preposition(tokens.next()));
        }
        tokens.expect(TokenKind.WORD, "a grammar token or '->'");
        Keyword keyword = first.keywordInAnyCase();
        if ((keyword == Keyword.NOUN || keyword == Keyword.SCOPE) && tokens.take(TokenKind.ASSIGN)) {
            Routine routine = routine(tokens.expect(TokenKind.WORD, "a routine's name"));
            return of(keyword == Keyword.NOUN ? GrammarToken.Kind.NOUN_FILTER : GrammarToken.Kind.SCOPE, routine);
        }
        int elementary =
                GrammarToken.ELEMENTARY_NAMES.indexOf(first.word().text().toLowerCase(Locale.ROOT));
        if (elementary >= 0) {
            if (first.word().text().equalsIgnoreCase("topic")) {
                requireVersion2("'topic'", first);
            }
            return of(GrammarToken.Kind.ELEMENTARY, Numeral.of(elementary));
        }
        Symbol symbol = parsing.names.use(first);
        return symbol.kind() == Symbol.Kind.ATTRIBUTE
                ? of(GrammarToken.Kind.ATTRIBUTE, symbol.resolve())
                : of(GrammarToken.Kind.PARSING_ROUTINE, routine(first));
    }

    private static GrammarToken of(GrammarToken.Kind kind, Value data) {
        return new GrammarToken(kind, data, false, false);
    }

    private DictionaryWord preposition(Token token) {
        DictionaryWord word =
                parsing.literals.dictionaryWord(token.text(), DictionaryWord.PREPOSITION, token.position());
        int index = grammar.indexOfPreposition(word);
        if (grammar.version() == 1) {
            word.addExtraData(Math.max(0, HIGHEST_PREPOSITION_NUMBER - index));
        }
        return word;
    }

    private Routine routine(Token name) {
        Symbol symbol = parsing.names.use(name);
        if (symbol.kind() != Symbol.Kind.ROUTINE) {
            String message = "\"" + name
                    + "\" means nothing in a grammar line: use a built-in token, or an attribute or routine defined above";
            throw parsing.abandon(
                    Problem.UNDEFINED_NAME,
                    name.position(),
                    message,
                    Suggestions.didYouMean(name.toString(), GrammarToken.ELEMENTARY_NAMES));
        }
        Routine routine = (Routine) symbol.meaning();
        grammar.indexOfRoutine(routine);
        return routine;
    }

    private void requireVersion2(String feature, Token token) {
        if (grammar.version() == 1) {
            parsing.report(
                    Problem.UNSUPPORTED,
                    token.position(),
                    "Grammar version 1 has no room for " + feature
                            + ": put Constant Grammar__Version 2 before the verbs");
        }
    }
}
