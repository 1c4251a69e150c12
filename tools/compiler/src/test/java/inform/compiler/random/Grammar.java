package inform.compiler.random;

import java.util.ArrayList;
import java.util.List;

/** Declares and extends verbs, in either version of the grammar tables, and prints them from those tables. */
final class Grammar {
    private static final List<String> ACTIONS = List.of("Take", "Drop", "Wait", "Sing", "Jump");
    private static final List<String> PREPOSITIONS = List.of("'in'", "'into'", "'on'", "'with'", "'off'", "'vb0'");
    private static final String[] ELEMENTARY =
            "noun held multi multiheld multiexcept multiinside creature special number".split(" ");

    private final Source source;
    private final Dice dice;
    private final boolean firstVersion;

    /** The words of each verb. */
    private final List<List<String>> verbs = new ArrayList<>();

    private int words;

    Grammar(Source source) {
        this.source = source;
        this.dice = source.dice;
        this.firstVersion = !source.plan.isGlulx() && dice.oneIn(3);
    }

    void write() {
        if (!firstVersion) {
            source.declareFirst("Constant Grammar__Version = 2;");
        }
        source.declare(Source.resource("grammar.inf") + "Attribute edible; Attribute worn; Fake_action Dream;");
        for (int index = 0; index < 3; index++) {
            source.declare("[ Token" + index + "; print \"token" + dice.below(3) + "\"; ];");
        }
        declareVerb();
        for (int count = dice.between(2, 10); count > 0; count--) {
            declareMore();
        }
        ACTIONS.forEach(action -> source.declare("[ " + action + "Sub; print \"" + action + "\"; ];"));
        List<String> shown = verbs.stream()
                .flatMap(List::stream)
                .map(word -> "ShowVerb(" + word + ");")
                .toList();
        source.probe(String.join(" ", shown), "print ##Dream, \" \", ##" + dice.pick(ACTIONS) + ";");
    }

    private void declareMore() {
        List<String> verb = dice.pick(verbs);
        String position = dice.pick("", " first", " last", " replace");
        switch (dice.below(6)) {
            case 0, 1 -> declareVerb();
            case 2 -> {
                String synonym = newWord();
                source.declare("Verb " + synonym + " = " + dice.pick(verb) + ";");
                verb.add(synonym);
            }
            case 3 -> {
                List<String> parted = dice.some(1, 2, verb);
                source.declare("Extend only " + String.join(" ", parted) + position + lines() + ";");
                verb.removeAll(parted);
                verbs.removeIf(List::isEmpty);
                verbs.add(new ArrayList<>(parted));
            }
            case 4 -> source.routine("", "return ##" + dice.pick(ACTIONS) + " + " + dice.pick(PREPOSITIONS) + ";");
            default -> source.declare("Extend " + dice.pick(verb) + position + lines() + ";");
        }
    }

    private void declareVerb() {
        String synonyms = dice.several(1, 3, this::newWord);
        source.declare("Verb " + dice.maybe(4, "meta ") + synonyms + lines() + ";");
        verbs.add(new ArrayList<>(List.of(synonyms.split(" "))));
    }

    /** Short, since version 3 keeps six letters of a word. */
    private String newWord() {
        return "'vb" + words++ + "'";
    }

    private String lines() {
        return dice.several(
                1,
                3,
                () -> "\n  * " + dice.several(0, 5, this::token) + " -> " + dice.pick(ACTIONS)
                        + (firstVersion ? "" : dice.maybe(5, " reverse")));
    }

    private String token() {
        return switch (dice.below(8)) {
            case 0, 1 -> String.join("/", dice.some(1, firstVersion ? 1 : 3, PREPOSITIONS));
            case 2 -> dice.pick("edible", "worn");
            case 3 -> dice.pick("", "noun=", "scope=") + "Token" + dice.below(3);
            case 4 -> firstVersion ? "noun" : "topic";
            default -> dice.pick(ELEMENTARY);
        };
    }
}
