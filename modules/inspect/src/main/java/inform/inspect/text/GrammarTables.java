package inform.inspect.text;

import inform.model.Action;
import inform.model.DictionaryWord;
import inform.model.GrammarLine;
import inform.model.GrammarToken;
import inform.model.Numeral;
import inform.model.Program;
import inform.model.Value;
import inform.model.Verb;
import inform.source.SourceMap;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Prints what a game's own parser works from: the dictionary, the actions and the verbs. */
public record GrammarTables(Program program, SourceMap sources, PrintWriter out) {
    /** Prints the words in the story's order, and if asked the bytes that each is stored as. */
    public void dictionary(boolean withBytes) {
        out.println("Dictionary:");
        for (DictionaryWord word : program.dictionary().sorted()) {
            String bytes = withBytes ? Words.hex(word.key().getBytes(StandardCharsets.ISO_8859_1)) + "  " : "";
            out.println(String.format("  %-20s %s%s", word, bytes, usesOf(word)).stripTrailing());
        }
    }

    private static String usesOf(DictionaryWord word) {
        StringJoiner uses = new StringJoiner(", ");
        Verb verb = word.verb();
        if (verb != null) {
            uses.add("verb " + verb.number());
        }
        addIf(word, DictionaryWord.META, "meta", uses);
        addIf(word, DictionaryWord.NOUN, "noun", uses);
        addIf(word, DictionaryWord.PLURAL, "plural", uses);
        addIf(word, DictionaryWord.SINGULAR, "singular", uses);
        addIf(word, DictionaryWord.PREPOSITION, "preposition", uses);
        return uses + " (flags $" + Integer.toHexString(word.flags()) + ")";
    }

    private static void addIf(DictionaryWord word, int flag, String name, StringJoiner uses) {
        if ((word.flags() & flag) != 0) {
            uses.add(name);
        }
    }

    /** Prints the actions, and if asked where each comes into being. */
    public void actions(boolean withPlaces) {
        out.println("Actions:");
        List<Action> actions = new ArrayList<>(program.grammar().actions());
        actions.addAll(program.grammar().fakeActions());
        for (Action action : actions) {
            String kind = action.isFake() ? "fake" : (action.isMeta() ? "meta, " : "") + action.handler();
            String place = withPlaces ? " at " + Words.place(action.position(), sources) : "";
            out.printf("  %4s %s (%s)%s%n", action.number(), action.name(), kind, place);
        }
    }

    /** Prints the grammar, much as it would be written. */
    public void verbs() {
        out.println("Verbs (grammar version " + program.grammar().version() + "):");
        for (Verb verb : program.grammar().verbs()) {
            out.printf("  %4s %s%n", verb.number(), Words.spaced(verb.words()));
            for (GrammarLine line : verb.lines()) {
                StringBuilder text = new StringBuilder("         *");
                for (GrammarToken token : line.tokens()) {
                    text.append(token.continuesChoice() ? "/" : " ").append(spelling(token));
                }
                out.println(text + " -> " + line.action().name() + (line.reversed() ? " reverse" : ""));
            }
        }
    }

    private String spelling(GrammarToken token) {
        Value data = token.data();
        int number = data instanceof Numeral numeral ? numeral.value() : -1;
        List<List<String>> attributes = program.world().attributeNames();
        return switch (token.kind()) {
            case ELEMENTARY -> GrammarToken.ELEMENTARY_NAMES.get(number);
            case ATTRIBUTE ->
                number >= 0 && number < attributes.size()
                        ? attributes.get(number).get(0)
                        : data.toString();
            case NOUN_FILTER -> "noun=" + data;
            case SCOPE -> "scope=" + data;
            case PREPOSITION, PARSING_ROUTINE -> data.toString();
        };
    }
}
