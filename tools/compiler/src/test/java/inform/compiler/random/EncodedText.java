package inform.compiler.random;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Prints arrays and properties that hold text in the machine's own encoding. */
final class EncodedText {
    private static final int DYNAMIC_STRING = 1;
    private static final int UPPER_CASE = 4;
    private static final int PUNCTUATION = 5;
    private static final int LAST_WORD = 0x8000;

    private final Source source;
    private final Dice dice;
    private final boolean glulx;
    private final int slot;

    EncodedText(Source source) {
        this.source = source;
        this.dice = source.dice;
        this.glulx = source.plan.isGlulx();
        this.slot = dice.below(32);
    }

    void write() {
        // No text of the source need mention the slot.
        String setting = glulx ? "" : "string " + slot + " \"dynamic\";";
        source.probe(setting, dice.several(1, 3, this::printing), Ballast.chatter(dice));
    }

    private String printing() {
        String name = source.newName("encoded");
        if (!glulx && source.plan.isAdvanced() && dice.oneIn(5)) {
            source.declare("Array " + name + " --> 3; Array " + name + "_plain -> \"jx9-q7\";");
            return "@encode_text %s_plain 6 0 %1$s; print %1$s-->0, %1$s-->1; ".formatted(name) + print(name);
        }
        if (!glulx && dice.oneIn(4)) {
            source.declare("Object " + name + " with cargo " + zText() + ";");
            return print(name + ".&cargo");
        }
        source.declare("Array " + name + dice.maybe(3, " static") + (glulx ? glulxText() : " --> " + zText()) + ";");
        return print(Disguise.of(source, name));
    }

    private String print(String address) {
        String statement = glulx
                ? dice.pick("print (string) x;", "@streamstr x;")
                : dice.pick("print (address) x;", "@print_addr x;");
        return switch (dice.below(3)) {
            case 0 -> "x = " + address + "; " + statement;
            case 1 -> source.routine("x", statement) + "(" + address + ");";
            default -> "print " + (glulx ? "(string) " : "(address) ") + address + ";";
        };
    }

    private String glulxText() {
        String letters = dice.several(1, 9, () -> Integer.toString(dice.between('A', 'z')));
        return dice.pick(" -> $E0 ", " --> $E2000000 ") + letters + " 0";
    }

    /** Two to four words, which fit a property in any version. */
    private String zText() {
        List<Integer> codes = new ArrayList<>();
        for (int length = dice.between(4, 10); codes.size() < length; ) {
            codes.addAll(
                    switch (dice.below(8)) {
                        case 0 -> List.of(DYNAMIC_STRING, slot);
                        case 1 -> List.of(UPPER_CASE, dice.between(6, 31));
                        case 2 -> List.of(PUNCTUATION, dice.between(8, 31));
                        default -> List.of(dice.between(6, 31));
                    });
        }
        codes.addAll(List.of(PUNCTUATION, PUNCTUATION));
        List<Integer> words = new ArrayList<>();
        for (int at = 0; at + 2 < codes.size(); at += 3) {
            boolean last = at + 5 >= codes.size();
            words.add(codes.get(at) << 10 | codes.get(at + 1) << 5 | codes.get(at + 2) | (last ? LAST_WORD : 0));
        }
        return words.stream().map(word -> "$" + Integer.toHexString(word)).collect(Collectors.joining(" "));
    }
}
