package inform.compiler.random;

import java.util.List;

/** Reads the story's header, in the many ways that a program might. */
final class Header {
    private static final int Z_DICTIONARY = 4;
    private static final int Z_OBJECTS = 5;
    private static final int GLULX_RAM = 2;
    private static final int GLULX_FILE_END = 3;

    private final Source source;
    private final Dice dice;
    private final Plan plan;

    Header(Source source) {
        this.source = source;
        this.dice = source.dice;
        this.plan = source.plan;
    }

    /** Statements that put this word of the header in {@code p}. */
    String read(int index) {
        int offset = index * plan.wordSize();
        String load = plan.isGlulx() ? "@aload %s %s p;" : "@loadw %s %s -> p;";
        return switch (dice.below(12)) {
            case 0 -> "p = 0-->" + index + ";";
            case 1 ->
                "p = " + dice.pick(offset + "-->0", "WORDSIZE-->" + (index - 1), offset * 2 + "-->(-" + index + ")")
                        + ";";
            case 2 -> "p = 0-->" + Disguise.of(source, index) + ";";
            case 3 -> "p = (" + Disguise.of(source, 0) + ")-->" + Disguise.of(source, index) + ";";
            case 4 -> "p = (" + Disguise.of(source, offset) + ")-->0;";
            case 5 -> "x = %s(0); p = %1$s(%d);".formatted(source.routine("n", "return 0-->n;"), index);
            case 6 -> "p = " + source.routine("n base", "return base-->n;") + "(" + index + dice.maybe(2, ", 0") + ");";
            case 7 -> "for (p = 0, j = 0 : j < WORDSIZE : j++) p = p * 256 + " + offset + "->j;";
            case 8 -> dice.oneIn(2) ? load.formatted(0, index) : "@push " + index + "; " + load.formatted(0, "sp");
            case 9 -> "for (j = 0 : j <= " + index + " : j++) p = 0-->j;";
            case 10 -> "for (x = 0 : x <= " + offset + " : x = x + WORDSIZE) p = x-->0;";
            default -> readFromCopy(index);
        };
    }

    private String readFromCopy(int index) {
        String copy = source.declareAnywhere("header", "Array %s --> 32;");
        String loop = "for (j = 0 : j < 32 : j++) %s-->j = 0-->j;";
        String block = plan.isGlulx() ? "@mcopy 36 0 %s;" : "@copy_table 0 %s 64;";
        return (plan.isAdvanced() && dice.oneIn(2) ? block : loop).formatted(copy) + " p = " + copy + "-->" + index
                + ";";
    }

    /** A statement that stores a word where strict mode would not allow it. The operands must be simple. */
    String store(String base, Object index, Object value) {
        return plan.strict() || dice.oneIn(2)
                ? (plan.isGlulx() ? "@astore " : "@storew ") + base + " " + index + " " + value + ";"
                : base + "-->" + index + " = " + value + ";";
    }

    void writeOtherTables() {
        if (plan.isGlulx()) {
            writeSegments();
        } else if (dice.oneIn(2)) {
            writeDictionary();
        } else {
            writeObjects();
        }
    }

    /** Arrays are in the file, and are writable unless they are static. */
    private void writeSegments() {
        RandomArray writable = RandomArray.of(source, false);
        RandomArray fixed = RandomArray.of(source, true);
        source.declare(writable.declaration() + fixed.declaration());
        String test = "print " + writable.name() + " < p, " + fixed.name() + " < p;";
        source.probe(read(dice.oneIn(2) ? GLULX_RAM : GLULX_FILE_END), test, writable.sum(), fixed.sum());
    }

    private void writeDictionary() {
        String words = dice.several(2, 8, () -> "'" + dice.pick("lamp", "x9", "jkq", "z-7", "w") + dice.below(9) + "'");
        source.declare("Array " + source.newName("vocabulary") + " --> " + words + ";");
        source.probe(
                read(Z_DICTIONARY),
                "p = p + p->0 + 1;",
                "for (j = 0 : j < (p + 1)-->0 : j++) print (address) p + 3 + j * p->0, \" \";");
    }

    /** Reads an object's attributes and parent, and reads and writes a property's default, between other uses. */
    private void writeObjects() {
        source.declare("Attribute flagged; Property fallback 77; Object shelf; Object tin;");
        String entry = plan.isAdvanced() ? "(p + 112 + 14 * tin)" : "(p + 53 + 9 * tin)";
        String parent = entry + (plan.isAdvanced() ? "-->3" : "->4");
        source.probe(
                read(Z_OBJECTS),
                source.mix(List.of(
                        () -> dice.pick("give tin flagged;", "give tin ~flagged;", "move tin to shelf;", "remove tin;"),
                        () -> "print " + parent + " == shelf, " + entry + "->(flagged / 8), \" \";",
                        () -> "j = fallback - 1; x = p-->j + 1; " + store("p", "j", "x") + " print tin.fallback;")),
                "print " + parent + ", " + entry + "->0, tin.fallback;");
    }
}
