package inform.compiler.random;

import java.util.function.Supplier;

/** Text and code that make the size techniques pay: abbreviations, a fitted alphabet, and pools of constants. */
final class Ballast {
    private static final String[] PHRASES = {
        "the quick brown fox",
        "and so on",
        "You can't go that way.",
        "a small brass lantern",
        "KX1J87",
        "Nothing happens"
    };
    private static final String[] RARE_CHARACTERS = "J K Q V W X Z 1 4 7 9 + = %".split(" ");

    private Ballast() {}

    static void write(Source source) {
        Dice dice = source.dice;
        if (!dice.oneIn(4)) {
            source.probe(dice.several(3, 12, () -> chatter(dice) + "\n"));
        }
        if (dice.oneIn(2)) {
            Supplier<String> code =
                    () -> dice.several(60, 60, () -> dice.pick(RARE_CHARACTERS)).replace(" ", "");
            source.probe(dice.several(10, 14, () -> "print \"" + code.get() + "^\";\n"));
        }
    }

    static String prose(Dice dice) {
        return dice.several(1, 3, () -> dice.pick(PHRASES));
    }

    /** A statement that prints common phrases and uses common constants. */
    static String chatter(Dice dice) {
        return "print \"" + prose(dice) + " \", g1 + 1000, \" \", (g0 | 4321) - 1000, \"^\";";
    }
}
