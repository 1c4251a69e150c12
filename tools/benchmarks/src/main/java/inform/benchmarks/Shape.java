package inform.benchmarks;

import java.nio.charset.StandardCharsets;

/** Generated Glulx programs, each large in one way, for seeing how time grows with size. */
public enum Shape {
    /** Many small routines, arrays and strings, in the manner of Inform 7's output. */
    RULES(4_000, "", """
            Array table_# --> # rule_# "Entry # of the ledger, kept in a careful and slanting hand.";
            [ rule_# subject total step;
                if ((((count == #)) && ((subject == table_#)))) {
                    for (step = 1 : step <= 7 : step++) total = total + (table_#-->0) * step;
                    print "You look over exhibit #, and count "; print total; print " marks.^";
                    return rule_0(total, count++);
                }
                rfalse;
            ];
            """, ""),
    ONE_ROUTINE(10_000, "[ Long x;\n", "if (count > #) x = x + #; else print \"Step #.^\";\n", "return x; ];\n"),
    ONE_ARRAY(100_000, "Array numbers -->\n", "#\n", ";\n"),
    DICTIONARY(20_000, "Array words -->\n", "'w#'\n", ";\n"),
    OBJECT_TREE(5_000, "Attribute lit; Object root;\n", "Object -> thing_# \"thing #\" with weight #, has lit;\n", "");

    private final int baseCount;
    private final String opening;
    private final String item;
    private final String closing;

    /** In {@code item}, {@code #} stands for the item's number. */
    Shape(int baseCount, String opening, String item, String closing) {
        this.baseCount = baseCount;
        this.opening = opening;
        this.item = item;
        this.closing = closing;
    }

    public byte[] source(int scale) {
        StringBuilder out = new StringBuilder("Global count;\n[ Main; count++; ];\n").append(opening);
        for (int number = 0; number < baseCount * scale; number++) {
            out.append(item.replace("#", Integer.toString(number)));
        }
        return out.append(closing).toString().getBytes(StandardCharsets.US_ASCII);
    }
}
