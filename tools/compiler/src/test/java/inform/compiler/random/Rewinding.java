package inform.compiler.random;

import java.util.ArrayList;
import java.util.List;

/** Changes the state, takes the changes back by a restart or an undo, and prints what is left. */
final class Rewinding {
    /** The bit of the Z-machine's header that asks for a fixed pitch outlives a restart. */
    private static final String Z_RESTART = "if (0->17 & 2 == 0) { x = 0->17 | 2; @storeb 0 17 x; @restart; }";

    private final Source source;
    private final Dice dice;
    private final boolean glulx;
    private final String counter;
    private final List<RandomArray> arrays = new ArrayList<>();

    Rewinding(Source source) {
        this.source = source;
        this.dice = source.dice;
        this.glulx = source.plan.isGlulx();
        this.counter = source.newName("counter");
        for (int count = dice.between(2, 4); count > 0; count--) {
            arrays.add(RandomArray.of(source, false));
        }
        List<String> declarations =
                arrays.stream().map(RandomArray::declaration).toList();
        source.declare("Global " + counter + " = 4;\n" + String.join("\n", declarations));
    }

    void writeRestart() {
        String restart = glulx ? "if (restarted == 0) { " + protection() + " @restart; }" : Z_RESTART;
        source.probe(report(), changes(), dice.oneIn(2) ? restart : source.routine("x", restart) + "();", report());
    }

    void writeUndo() {
        if (!source.plan.isAdvanced()) {
            source.probe(changes(), report());
            return;
        }
        String save = glulx ? "@saveundo x;" : "@save_undo -> x;";
        String restore = glulx ? "@restoreundo x;" : "@restore_undo -> x;";
        source.probe(
                changes(),
                counter + " = 7; p = g1;",
                dice.oneIn(2) ? save : "x = " + source.routine("x", save + " return x;") + "();",
                "print x, \" \", p, \" \", n, \" \";",
                "if (x == " + (glulx ? 0 : 1) + ") { p++; " + changes() + report() + protection(),
                (dice.oneIn(2) ? restore : source.routine("x", restore) + "();") + " print \"not undone\"; }",
                report());
    }

    /** Keeps one array, or runs on into the next. */
    private String protection() {
        if (!glulx || dice.oneIn(4)) {
            return "";
        }
        int index = dice.below(arrays.size());
        RandomArray array = arrays.get(index);
        int length = array.bytes()
                + (index + 1 < arrays.size() && dice.oneIn(4)
                        ? arrays.get(index + 1).bytes()
                        : 0);
        return switch (dice.below(3)) {
            case 0 -> "@protect " + array.name() + " " + length + ";";
            case 1 -> "x = " + Disguise.of(source, array.name()) + "; @protect x " + length + ";";
            default -> source.routine("a b", "@protect a b;") + "(" + array.name() + ", " + length + ");";
        };
    }

    private String changes() {
        List<String> stores = arrays.stream()
                .map(array -> array.entry(dice) + " = " + dice.between(1, 99) + ";")
                .toList();
        return String.join(" ", stores) + source.mix(List.of(() -> counter + "++;", () -> "n = n + 5;", source::work));
    }

    private String report() {
        List<String> sums = arrays.stream().map(RandomArray::sum).toList();
        return String.join("\n", sums) + " print n, \" \", " + counter + ", \" \", g0, \" \", digest, \"^\";";
    }
}
