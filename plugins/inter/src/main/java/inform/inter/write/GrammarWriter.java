package inform.inter.write;

import inform.inter.check.Counterparts;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.GrammarMarker;
import inform.inter.syntax.Notes;
import inform.inter.syntax.Spelling;
import inform.inter.syntax.Term;
import inform.model.Action;
import inform.model.DictionaryWord;
import inform.model.Grammar;
import inform.model.GrammarLine;
import inform.model.GrammarToken;
import inform.model.Numeral;
import inform.model.Program;
import inform.model.Value;
import inform.model.Verb;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes the dictionary, the actions and the verbs. */
final class GrammarWriter {

    private final Program program;
    private final Grammar grammar;
    private final SymbolNames names;
    private final Literals literals;
    private final Output out;
    private final Set<String> markers = new LinkedHashSet<>();
    private final String markerPackage;

    GrammarWriter(Program program, SymbolNames names, Literals literals, Output out) {
        this.program = program;
        this.grammar = program.grammar();
        this.names = names;
        this.literals = literals;
        this.out = out;
        this.markerPackage = names.fresh("grammar");
    }

    void write() {
        out.heading("Dictionary and grammar");
        out.line("constant " + Counterparts.GRAMMAR_VERSION + " = " + grammar.version(), anonymous());
        out.line(
                "constant " + Counterparts.GRAMMAR_META + " = " + Numeral.of(grammar.hasMetaActionsFirst()),
                anonymous());
        // Some grammar versions number the prepositions, so those come first and in their order.
        Set<Value> prepositions = new LinkedHashSet<>(grammar.prepositions());
        prepositions.forEach(word -> word((DictionaryWord) word, true));
        for (DictionaryWord word : program.dictionary().sorted()) {
            if (!prepositions.contains(word)) {
                word(word, false);
            }
        }
        grammar.actions().forEach(this::action);
        grammar.fakeActions().forEach(this::action);
        grammar.verbs().forEach(this::verb);
        if (!markers.isEmpty()) {
            out.open("package " + markerPackage + " _plain");
            markers.forEach(marker -> out.line("constant " + marker + " = 0", anonymous()));
            out.close();
        }
    }

    /** The flags are stated, since they may come from uses that left no trace in the model. */
    private void word(DictionaryWord word, boolean isPreposition) {
        names.invent(word, "word_" + word.spelling());
        out.line(
                "constant " + names.of(word) + " = " + literals.of(word),
                anonymous()
                        .value(Annotation.FLAGS, word.flags())
                        .value(Annotation.DATA, word.extraData() == 0 ? null : word.extraData())
                        .flag(Annotation.PREPOSITION, isPreposition));
    }

    private static Notes anonymous() {
        return new Notes().flag(Annotation.ANONYMOUS, true);
    }

    private void action(Action action) {
        out.line(
                "constant " + action + " = " + action.number(),
                new Notes()
                        .flag(action.isFake() ? Annotation.FAKE_ACTION : Annotation.ACTION, true)
                        .flag(Annotation.META, action.isMeta()));
    }

    private void verb(Verb verb) {
        List<String> items = new ArrayList<>(literals.all(verb.words()));
        for (GrammarLine line : verb.lines()) {
            items.add(marker(GrammarMarker.DIVIDER));
            for (GrammarToken token : line.tokens()) {
                items.addAll(token(token));
                if (token.opensChoice()) {
                    items.add(marker(GrammarMarker.SLASH));
                }
            }
            items.add(marker(GrammarMarker.RESULT));
            items.add(literals.of(line.action()));
            if (line.reversed()) {
                items.add(marker(GrammarMarker.REVERSE));
            }
        }
        String name = names.fresh(
                "verb_" + (verb.words().isEmpty() ? "" : verb.words().get(0).spelling()));
        out.line("constant " + name + " = " + Spelling.braced(Term.Form.GRAMMAR, items));
    }

    private List<String> token(GrammarToken token) {
        int number = token.data() instanceof Numeral numeral ? numeral.value() : 0;
        return switch (token.kind()) {
            case ELEMENTARY ->
                List.of(marker(GrammarToken.ELEMENTARY_NAMES.get(number).toUpperCase(Locale.ROOT)));
            case ATTRIBUTE -> List.of(literals.attribute(number));
            case NOUN_FILTER -> List.of(marker(GrammarMarker.NOUN_FILTER), literals.of(token.data()));
            case SCOPE -> List.of(marker(GrammarMarker.SCOPE_FILTER), literals.of(token.data()));
            case PREPOSITION, PARSING_ROUTINE -> literals.all(List.of(token.data()));
        };
    }

    private String marker(String word) {
        markers.add(GrammarMarker.PREFIX + word);
        return names.urlOf(markerPackage + "/" + GrammarMarker.PREFIX + word);
    }
}
