package inform.compiler.random;

/**
 * An array of any kind, which holds numbers only.
 *
 * @param operator what reads one of its entries
 * @param first the index of its first entry
 * @param bytes its whole size
 */
record RandomArray(String name, String declaration, String operator, int first, int entries, int bytes) {
    private static final int LARGE = 1024;
    private static final int LONGEST_STRING = 255;

    static RandomArray of(Source source, boolean isStatic) {
        Dice dice = source.dice;
        String kind = dice.pick("->", "-->", "string", "table", "buffer");
        boolean words = kind.equals("-->") || kind.equals("table");
        int width = words ? source.plan.wordSize() : 1;
        int first = kind.endsWith(">") ? 0 : kind.equals("buffer") ? source.plan.wordSize() : 1;
        int entries = dice.between(2, 9);
        String contents =
                switch (dice.below(6)) {
                    case 0 -> Integer.toString(entries);
                    case 1, 2 -> {
                        entries = kind.equals("string") ? LONGEST_STRING : LARGE / width + entries;
                        yield Integer.toString(entries);
                    }
                    case 3 -> "\"" + "Some text".substring(0, entries) + "\"";
                    case 4 ->
                        "[ " + dice.several(entries, entries, () -> value(dice, words) + dice.maybe(3, ";")) + " ]";
                    default -> dice.several(entries, entries, () -> value(dice, words));
                };
        String name = source.newName("array");
        String declaration = "Array " + name + (isStatic ? " static " : " ") + kind + " " + contents + ";";
        return new RandomArray(name, declaration, words ? "-->" : "->", first, entries, (first + entries) * width);
    }

    private static String value(Dice dice, boolean word) {
        return dice.oneIn(2)
                ? Integer.toString(dice.below(word ? 30000 : 256))
                : dice.pick("0", "0", "'x'", "$7f", "$$101", "(6 * 7)", "true", "WORDSIZE", word ? "(-1)" : "255");
    }

    /** One of the entries at either end, by the array's name. */
    String entry(Dice dice) {
        return name + operator + (first + (dice.oneIn(2) ? dice.below(2) : entries - 1 - dice.below(2)));
    }

    /** A statement that adds every entry, and the length if it has one, to the probe's total. */
    String sum() {
        return "for (j = 0 : j < " + (first + entries) + " : j++) n = n * 3 + " + name + operator + "j;";
    }
}
