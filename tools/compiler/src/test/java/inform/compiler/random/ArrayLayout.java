package inform.compiler.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Declares arrays of every kind, and uses them one at a time or as one span of memory. */
final class ArrayLayout {
    private final Source source;
    private final Dice dice;
    private final List<RandomArray> arrays = new ArrayList<>();
    private final List<RandomArray> statics = new ArrayList<>();

    /** The others are there only to take up room. */
    private final List<RandomArray> named;

    ArrayLayout(Source source) {
        this.source = source;
        this.dice = source.dice;
        // One declaration, so that no other topic's array comes between them.
        StringBuilder text = new StringBuilder();
        for (int count = dice.between(3, 7); arrays.size() < count; ) {
            boolean isStatic = dice.oneIn(5);
            RandomArray array = RandomArray.of(source, isStatic);
            (isStatic ? statics : arrays).add(array);
            text.append(array.declaration()).append('\n');
            text.append(dice.maybe(5, "Global " + source.newName("between") + ";\n"));
        }
        source.declare(text.toString());
        named = dice.some(2, arrays.size(), arrays);
    }

    void writeContents() {
        Supplier<String> readStatic =
                () -> statics.isEmpty() ? read() : dice.pick(statics).sum();
        source.probe(source.mix(List.of(this::read, this::change, readStatic)), sums());
    }

    void writeSpans() {
        List<Supplier<String>> reaches = List.of(this::distance, this::order, this::span, this::overrun);
        Supplier<String> reach = dice.pick(reaches);
        source.probe(change(), reach.get(), source.mix(List.of(reach, this::read, this::change)), reach.get(), sums());
    }

    private String sums() {
        return String.join("\n", named.stream().map(RandomArray::sum).toList());
    }

    private String read() {
        return "print " + dice.pick(named).entry(dice) + ", \" \";";
    }

    private String change() {
        String entry = dice.pick(named).entry(dice);
        return dice.pick(entry + " = " + dice.between(1, 99) + ";", "(" + entry + ")++;");
    }

    private String distance() {
        return "print " + pair(" - ") + ", \" \";";
    }

    private String order() {
        return "print " + pair(dice.pick(" < ", " > ", " >= ")) + ";";
    }

    private String pair(String operator) {
        List<RandomArray> pair = dice.some(2, 2, statics.size() > 1 && dice.oneIn(3) ? statics : named);
        return address(pair.get(0)) + operator + address(pair.get(1));
    }

    private String address(RandomArray array) {
        return Disguise.of(source, array.name());
    }

    /** Works on everything from one array up to another, in a routine that names neither. */
    private String span() {
        List<RandomArray> ends = dice.some(2, 2, named);
        ends.sort((one, other) -> arrays.indexOf(one) - arrays.indexOf(other));
        String loop = "for (: from " + dice.pick("<", "~=") + " to : from++) ";
        String body =
                dice.pick(loop + "from->0 = 0;", loop + "from->0 = from->1;", loop + "Note(from->0);", blockClear());
        return source.routine("from to", body) + "(" + address(ends.get(0)) + ", " + address(ends.get(1)) + ");";
    }

    private String blockClear() {
        return "to = to - from; "
                + (source.plan.isGlulx()
                        ? "@mzero to from;"
                        : source.plan.isAdvanced() ? "@copy_table from 0 to;" : "while (to--) from->to = 0;");
    }

    /** Reaches one array from the address of its neighbour, with no comparison at all. */
    private String overrun() {
        int index = dice.below(arrays.size() - 1);
        boolean forwards = dice.oneIn(2);
        RandomArray base = arrays.get(forwards ? index : index + 1);
        int offset = forwards ? base.bytes() + dice.below(2) : -1 - dice.below(2);
        boolean byName = !source.plan.strict() && dice.oneIn(2);
        String entry = byName ? base.name() + "->j" : "x->j";
        return (byName ? "" : "x = " + address(base) + "; ") + "j = " + offset + "; "
                + dice.pick("print " + entry + ", \" \";", entry + " = " + dice.between(1, 99) + ";");
    }
}
