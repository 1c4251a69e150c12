package inform.parser.directive;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.DictionaryWord;
import inform.model.Grammar;
import inform.model.Symbol;
import inform.model.Verb;
import inform.parser.core.Parsing;
import inform.parser.core.TokenStream;
import inform.source.Note;
import inform.source.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code Verb}, {@code Extend} and {@code Fake_action}. */
final class VerbDirectives {
    private final Parsing parsing;
    private final TokenStream tokens;
    private final Grammar grammar;
    private final GrammarLines lines;

    VerbDirectives(Parsing parsing) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.grammar = parsing.program.grammar();
        this.lines = new GrammarLines(parsing);
    }

    /** {@code fakeAction = "Fake_action" NAME} */
    void fakeAction() {
        Token name = tokens.expect(TokenKind.WORD, "a new fake action's name");
        Symbol symbol = parsing.names.actionSymbol(name);
        if (parsing.names.checkUndefined(symbol, name.position(), "the new fake action")) {
            symbol.define(
                    Symbol.Kind.FAKE_ACTION,
                    grammar.addFakeAction(name.word().text(), name.position()),
                    name.position());
        }
    }

    /** {@code verb = "Verb" "meta"? WORD+ ( "=" WORD | grammarLine* )} */
    void verb(Token directive) {
        boolean meta = tokens.takeInAnyCase(Keyword.META);
        List<Token> words = verbWords();
        Verb redeclared = verbOf(words.get(0));
        if (redeclared != null
                && !parsing.options.legacy()
                && !tokens.at(TokenKind.ASSIGN)
                && allBelongTo(redeclared, words)) {
            String message = words.get(0) + " has a grammar already, so these lines go after it: write Extend "
                    + words.get(0) + " to say so";
            parsing.report(
                    Problem.VERB_REDECLARED,
                    directive.position(),
                    message,
                    new Note(redeclared.position(), "first defined here"));
            redeclared.lines().addAll(lines.read(meta));
            return;
        }
        boolean isSynonym = tokens.take(TokenKind.ASSIGN);
        Verb verb = isSynonym ? existingVerb(verbWord()) : newVerb(directive);
        for (Token word : words) {
            addWord(word, verb, meta);
        }
        if (!isSynonym) {
            verb.lines().addAll(lines.read(meta));
        }
    }

    private boolean allBelongTo(Verb verb, List<Token> words) {
        for (Token word : words) {
            if (verbOf(word) != verb) {
                return false;
            }
        }
        return true;
    }

    private void addWord(Token token, Verb verb, boolean meta) {
        Verb owner = verbOf(token);
        int flags = DictionaryWord.VERB | (meta ? DictionaryWord.META : 0);
        DictionaryWord word = parsing.literals.dictionaryWord(token.text(), flags, token.position());
        if (owner == null) {
            verb.addWord(word);
        } else if (owner != verb) {
            String clash = token + " is the same dictionary word as the verb " + word;
            Note note = new Note(owner.position(), "first defined here");
            if (parsing.options.legacy()) {
                parsing.report(
                        Problem.LEGACY,
                        token.position(),
                        "Allowing a verb that cannot be told from another: " + clash,
                        note);
            } else {
                parsing.report(
                        Problem.DUPLICATE_NAME,
                        token.position(),
                        "A word can begin only one grammar, and " + clash,
                        note,
                        Note.of("--legacy allows it"));
            }
        }
    }

    /** {@code extend = "Extend" ( WORD | "only" WORD+ ) "replace"? ( "first" | "last" )? grammarLine*} */
    void extend(Token directive) {
        Verb verb = tokens.takeInAnyCase(Keyword.ONLY) ? splitOff(directive, verbWords()) : existingVerb(verbWord());
        if (tokens.takeInAnyCase(Keyword.REPLACE)) {
            verb.lines().clear();
        }
        boolean first = tokens.takeInAnyCase(Keyword.FIRST);
        if (!first) {
            tokens.takeInAnyCase(Keyword.LAST);
        }
        verb.lines().addAll(first ? 0 : verb.lines().size(), lines.read(false));
    }

    /** {@code Extend only} gives some synonyms a copy of their grammar, which can then differ from the rest. */
    private Verb splitOff(Token directive, List<Token> words) {
        Verb original = existingVerb(words.get(0));
        Verb copy = newVerb(directive);
        copy.lines().addAll(original.lines());
        for (Token word : words) {
            Verb owner = existingVerb(word);
            if (owner != original && owner != copy) {
                parsing.report(
                        Problem.VERB_REDECLARED,
                        word.position(),
                        word + " is no synonym of " + words.get(0)
                                + ", and loses its own grammar here: extend it separately");
            }
            copy.addWord(Objects.requireNonNull(parsing.literals.findWord(word)));
        }
        if (original.words().isEmpty()) {
            Note note = new Note(original.position(), "declared here");
            parsing.report(
                    Problem.UNUSED_VERB,
                    directive.position(),
                    "This takes every word away from the old grammar, which stays in the story unused: leave out 'only'",
                    note);
        }
        return copy;
    }

    private Verb newVerb(Token directive) {
        Verb verb = grammar.addVerb(directive.position());
        parsing.checkLimit(
                verb.number() + 1,
                parsing.limits.verbs(),
                "verbs",
                directive.position(),
                "make some of them synonyms, or compile to Glulx");
        return verb;
    }

    private List<Token> verbWords() {
        List<Token> words = new ArrayList<>();
        do {
            words.add(verbWord());
        } while (atVerbWord());
        return words;
    }

    private boolean atVerbWord() {
        return tokens.at(TokenKind.QUOTED) || tokens.at(TokenKind.STRING);
    }

    private Token verbWord() {
        if (!atVerbWord()) {
            throw tokens.expected("a verb in quotes");
        }
        return tokens.next();
    }

    private @Nullable Verb verbOf(Token word) {
        DictionaryWord entry = parsing.literals.findWord(word);
        return entry == null ? null : entry.verb();
    }

    private Verb existingVerb(Token word) {
        Verb verb = verbOf(word);
        if (verb == null) {
            throw parsing.abandon(
                    Problem.UNDEFINED_NAME,
                    word.position(),
                    word + " is not a verb yet: declare it with Verb, above this");
        }
        return verb;
    }
}
