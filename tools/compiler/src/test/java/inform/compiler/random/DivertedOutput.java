package inform.compiler.random;

import java.util.ArrayList;
import java.util.List;

/** Makes printing change the program's state: through a filter on Glulx, and a stream to memory on the Z-machine. */
final class DivertedOutput {
    private static final int CAPACITY = 4000;

    private final Source source;
    private final Dice dice;

    /** In any compiler {@code spaces} counts in a scratch variable, so the filter's source must then need none. */
    private final boolean printsSpaces;

    DivertedOutput(Source source) {
        this.source = source;
        this.dice = source.dice;
        this.printsSpaces = !source.plan.isGlulx() || !source.plan.strict() && !dice.oneIn(3);
    }

    void write() {
        source.declare("Global printed; Array captured --> " + CAPACITY / source.plan.wordSize()
                + "; Object tally with cargo 0;");
        // Random code is kept out, since the reports of its errors may show addresses.
        if (source.plan.isGlulx()) {
            String filter = Disguise.of(source, declareFilter());
            source.probe("x = " + filter + "; @setiosys 1 x; x = 0;", printing(), "@setiosys 2 0;", "print printed;");
        } else {
            source.probe(
                    "@output_stream 3 captured;",
                    printing(),
                    "@output_stream -3;",
                    "for (j = 0 : j < captured-->0 : j++) n = n * 3 + captured->(j + 2);");
        }
    }

    private String declareFilter() {
        String loop = source.routine("a", "for (a = printed & 3 : a >= 0 : a--) g2 = g2 + a;");
        List<String> effects = new ArrayList<>(List.of(
                "g1 = g1 + ch;",
                "captured-->0 = captured-->0 + 1;",
                "for (k = 3 : k >= 0 : k--) Note(ch + k);",
                "if (printed % 4 == 0) " + loop + "(); else if (ch == 'x') " + loop + "();"));
        if (!printsSpaces) {
            effects.addAll(List.of(
                    "tally.cargo++;",
                    "if (ch + 1 == 'a' or 'b' or 'f' or '!' or 'u') Bump(1);",
                    "switch (ch % 5) { 0: g0++; 1, 2: g1--; default: Note(ch); }",
                    "@setiosys 2 0; print (char) ch; spaces ch % 3; @setiosys 1 %s;"));
        }
        String body = String.join("\n", dice.some(1, 4, effects));
        String name = source.newName("Filter");
        source.declare("[ " + name + " ch k;\nprinted++;\n" + body.replace("%s", name) + "\n];");
        return name;
    }

    private String printing() {
        return dice.several(2, 6, () -> (dice.oneIn(3) ? loop() : observed()) + "\n");
    }

    private String loop() {
        return "for (i = 0 : i < 4 && " + state() + " / 2 ~= 3 : i++) { " + observed() + " }";
    }

    /** Prints between two uses of something that printing may change. */
    private String observed() {
        String state = state();
        String before = source.plan.isGlulx() && dice.oneIn(2) ? state + " = 1; " : "x = " + state + "; ";
        String print = dice.oneIn(4) ? source.routine("n", statement()) + "(n);" : statement();
        return before + print + " n = n * 3 + " + state + " - x;";
    }

    private String state() {
        return source.plan.isGlulx() ? dice.pick("printed", "g1", "captured-->0", "tally.cargo") : "captured-->0";
    }

    private String statement() {
        if (printsSpaces && dice.oneIn(3)) {
            return "spaces " + dice.pick("3", "10", "n & 7") + ";";
        }
        return dice.pick(
                "new_line;",
                "print n;",
                "print (char) 'x';",
                "print (address) 'word';",
                "print (name) tally;",
                "print \"one\", g1, \"two^\";",
                Ballast.chatter(dice));
    }
}
