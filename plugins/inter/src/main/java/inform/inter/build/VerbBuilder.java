package inform.inter.build;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.check.Scope;
import inform.inter.syntax.Construct;
import inform.inter.syntax.GrammarMarker;
import inform.inter.syntax.Node;
import inform.inter.syntax.Spelling;
import inform.inter.syntax.Term;
import inform.model.Action;
import inform.model.DictionaryWord;
import inform.model.Grammar;
import inform.model.GrammarLine;
import inform.model.GrammarToken;
import inform.model.Numeral;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.Value;
import inform.model.Verb;
import inform.source.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Makes a verb of one {@code grammar{ }} list: its words, and then its lines, each after a divider. */
final class VerbBuilder {
    private static final int MAX_TOKENS_IN_VERSION_1 = 6;
    private static final int MAX_TOKENS_IN_VERSION_3 = 31;
    private static final int HIGHEST_PREPOSITION_NUMBER = 0xff;

    private final Site site;
    private final Terms terms;
    private final Words words;
    private final Node node;
    private final Scope scope;
    private final Grammar grammar;
    private final Deque<Term> items;

    VerbBuilder(Site site, Terms terms, Words words, Placed line) {
        this.site = site;
        this.terms = terms;
        this.words = words;
        this.node = line.node();
        this.scope = line.scope();
        this.grammar = site.program.grammar();
        this.items = new ArrayDeque<>(((Term.Braced) node.value()).items());
    }

    void build() {
        Verb verb = grammar.addVerb(node.position());
        site.checkLimit(verb.number() + 1, site.target.limits().verbs(), "verbs", node);
        boolean meta = accept(GrammarMarker.META);
        while (peekPastName() instanceof Term.Word word) {
            items.remove();
            int flags = DictionaryWord.VERB | (meta ? DictionaryWord.META : 0);
            verb.addWord(words.enter(word, flags, node));
        }
        int errors = site.diagnostics.errorCount();
        while (!items.isEmpty() && site.diagnostics.errorCount() == errors) {
            if (accept(GrammarMarker.DIVIDER)) {
                line(verb, meta);
            } else {
                expected(GrammarMarker.PREFIX + GrammarMarker.DIVIDER);
            }
        }
    }

    private void line(Verb verb, boolean meta) {
        List<GrammarToken> tokens = new ArrayList<>();
        boolean afterSlash = false;
        while (afterSlash || !accept(GrammarMarker.RESULT)) {
            GrammarToken token = token();
            if (token == null) {
                return;
            }
            boolean beforeSlash = accept(GrammarMarker.SLASH) && isAvailable("A choice of prepositions");
            tokens.add(new GrammarToken(token.kind(), token.data(), afterSlash, beforeSlash));
            afterSlash = beforeSlash;
        }
        if (grammar.version() != 2) {
            int limit = grammar.version() == 1 ? MAX_TOKENS_IN_VERSION_1 : MAX_TOKENS_IN_VERSION_3;
            site.checkLimit(tokens.size(), limit, "tokens in a line of this grammar version", node);
        }
        if (!(Terms.known(peekValue()) instanceof Action action) || action.isFake()) {
            expected("an action");
            return;
        }
        items.remove();
        if (meta) {
            action.markMeta();
        }
        boolean reversed = accept(GrammarMarker.REVERSE) && isAvailable("A reversed line");
        verb.lines().add(new GrammarLine(tokens, action, reversed, node.position()));
    }

    /** Null after an error. */
    private @Nullable GrammarToken token() {
        if (peekPastName() instanceof Term.Word word) {
            items.remove();
            return preposition(words.enter(word, DictionaryWord.PREPOSITION, node));
        }
        for (String name : GrammarToken.ELEMENTARY_NAMES) {
            if (accept(name.toUpperCase(Locale.ROOT)) && (!name.equals("topic") || isAvailable("A topic"))) {
                return of(GrammarToken.Kind.ELEMENTARY, Numeral.of(GrammarToken.ELEMENTARY_NAMES.indexOf(name)));
            }
        }
        GrammarToken.Kind kind = accept(GrammarMarker.NOUN_FILTER)
                ? GrammarToken.Kind.NOUN_FILTER
                : accept(GrammarMarker.SCOPE_FILTER) ? GrammarToken.Kind.SCOPE : GrammarToken.Kind.PARSING_ROUTINE;
        Value value = peekValue();
        if (Terms.known(value) instanceof Routine routine) {
            items.remove();
            grammar.indexOfRoutine(routine);
            return of(kind, routine);
        }
        if (kind == GrammarToken.Kind.PARSING_ROUTINE
                && value instanceof Symbol symbol
                && symbol.kind() == Symbol.Kind.ATTRIBUTE) {
            items.remove();
            return of(GrammarToken.Kind.ATTRIBUTE, symbol.resolve());
        }
        expected("a grammar token");
        return null;
    }

    private GrammarToken preposition(DictionaryWord word) {
        int index = grammar.indexOfPreposition(word);
        if (grammar.version() == 1) {
            word.addExtraData(Math.max(0, HIGHEST_PREPOSITION_NUMBER - index));
        }
        return of(GrammarToken.Kind.PREPOSITION, word);
    }

    private static GrammarToken of(GrammarToken.Kind kind, Value data) {
        return new GrammarToken(kind, data, false, false);
    }

    /** The next item or, if that names a constant, its value: a word may be given either way. */
    private @Nullable Term peekPastName() {
        Declaration named = items.peek() instanceof Term.Name name ? scope.get(name.path()) : null;
        return named != null && named.is(Construct.CONSTANT) ? named.node().value() : items.peek();
    }

    private Value peekValue() {
        return items.isEmpty() ? Numeral.ZERO : terms.value(items.element(), node, scope);
    }

    private boolean accept(String marker) {
        Declaration next = items.peek() instanceof Term.Name name ? scope.get(name.path()) : null;
        String nextName =
                next == null ? "" : next.is(Construct.PLUG) ? next.node().text() : next.name();
        boolean found = nextName.equals(GrammarMarker.PREFIX + marker);
        if (found) {
            items.remove();
        }
        return found;
    }

    private boolean isAvailable(String feature) {
        if (grammar.version() == 1) {
            site.report(Problem.UNSUPPORTED, node, feature + " needs \"constant Grammar__Version = 2\"");
        }
        return grammar.version() != 1;
    }

    private void expected(String what) {
        String found = items.isEmpty() ? "its end" : Spelling.of(items.element());
        site.report(Problem.SYNTAX, node, "Expected " + what + " in this grammar but found " + found);
    }
}
