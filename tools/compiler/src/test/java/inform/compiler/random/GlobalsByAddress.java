package inform.compiler.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads and writes global variables both by name and through their table. */
final class GlobalsByAddress {
    private static final int Z_GLOBALS = 6;
    private static final int Z_FIRST_GLOBAL = 16;
    private static final int GLULX_RAM = 2;
    private static final int GLULX_SYSTEM_GLOBALS = 11;

    /** Well beyond a program's own globals, and short of the compiler's. */
    private static final int Z_SLOTS = 200;

    private final Source source;
    private final Dice dice;
    private final Header header;
    private final boolean glulx;
    private final int count;

    GlobalsByAddress(Source source) {
        this.source = source;
        this.dice = source.dice;
        this.header = new Header(source);
        this.glulx = source.plan.isGlulx();
        this.count = dice.between(1, 5);
    }

    void write() {
        // Being first, they have known numbers.
        for (int number = count - 1; number >= 0; number--) {
            source.declareFirst("Global " + name(number) + dice.maybe(2, " = " + dice.below(50)) + ";");
        }
        List<Supplier<String>> kinds = new ArrayList<>(List.of(this::byName, this::read, this::store, this::race));
        if (!glulx) {
            kinds.add(this::wipe);
        }
        String table = dice.oneIn(8)
                ? "p = " + Disguise.of(source, "(#globals_array)") + ";"
                : header.read(glulx ? GLULX_RAM : Z_GLOBALS);
        source.probe(table, source.mix(kinds), read(), "print " + name(dice.below(count)) + ";");
    }

    private static String name(int number) {
        return "exposed" + number;
    }

    private int slot(int number) {
        return number + (glulx ? GLULX_SYSTEM_GLOBALS : 0);
    }

    private String byName() {
        String name = name(dice.below(count));
        return dice.pick(name + "++;", name + " = " + dice.below(50) + ";", "print " + name + ", \" \";");
    }

    private String read() {
        return "print p-->" + slot(dice.below(count)) + ", \" \";";
    }

    private String store() {
        int number = dice.below(count);
        String store = dice.oneIn(3) ? oddStore(number) : header.store("p", slot(number), dice.below(50));
        return dice.maybe(2, name(number) + " = 3; ") + store + " n = n + " + name(number) + ";";
    }

    private String oddStore(int number) {
        String address = "x = p + WORDSIZE * " + slot(number) + "; ";
        if (glulx) {
            return address + dice.pick("@mzero 4 x;", "@astoreb x 3 9;", "@astorebit x 26 1;", "@astores x 1 300;");
        }
        String byNumber = "x = " + (Z_FIRST_GLOBAL + number) + "; " + dice.pick("@inc [x];", "@store [x] 9;");
        return dice.pick(
                byNumber,
                address + "@storeb x 1 9;",
                source.plan.isAdvanced() ? address + "@copy_table x 0 2;" : byNumber);
    }

    /** A loop whose test sees, by one route, what its body changes by the other. */
    private String race() {
        int number = dice.below(count);
        boolean testsName = dice.oneIn(2);
        String tested = testsName ? name(number) : "p-->" + slot(number);
        String body = testsName ? header.store("p", slot(number), "j") : name(number) + " = j;";
        return header.store("p", slot(number), 0) + " for (j = 0 : " + tested + " / 2 < 3 && j < 20 : j++) " + body
                + " n = n + j;";
    }

    /** Overwrites every slot for a while, the unused ones too. */
    private String wipe() {
        String saved = source.declareAnywhere("saved", "Array %s --> " + Z_SLOTS + ";");
        String loop = "for (j = 0 : j < " + Z_SLOTS + " : j++) ";
        return loop + "{ " + saved + "-->j = p-->j; " + header.store("p", "j", dice.pick("0", "j")) + " } "
                + dice.several(1, 3, () -> Ballast.chatter(dice))
                + loop + "{ x = " + saved + "-->j; " + header.store("p", "j", "x") + " }";
    }
}
