package inform.compiler.random;

import java.util.List;
import java.util.Locale;

/** Reads and writes the tables that decide how text prints: those of dynamic strings and of the alphabet. */
final class TextTables {
    private static final int Z_ABBREVIATIONS = 12;
    private static final int Z_ALPHABET = 26;
    private static final int GLULX_DECODING_TABLE = 7;
    private static final int SLOTS = 32;
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";

    private final Source source;
    private final Dice dice;
    private final Header header;
    private final boolean glulx;
    private final List<Integer> slots;

    TextTables(Source source) {
        this.source = source;
        this.dice = source.dice;
        this.header = new Header(source);
        this.glulx = source.plan.isGlulx();
        this.slots = List.of(dice.below(2), dice.below(8), dice.below(SLOTS));
    }

    void writeDynamicStrings() {
        // Glulx's table ends with the last slot that a text mentions.
        String table = glulx
                ? "string 31 \"last\"; print \"@31\"; p = " + Disguise.of(source, "(#dynam_string_table)")
                        + " + WORDSIZE;"
                : header.read(Z_ABBREVIATIONS);
        source.probe(
                table,
                "for (j = 0 : j < " + SLOTS + " : j++) " + header.store("p", "j", slotValue()),
                source.mix(List.of(this::setByStatement, this::setByAddress, this::printSlot, this::printText)),
                printText());
    }

    private String slotValue() {
        String name = source.newName("LOW");
        String text = "\"<" + dice.below(99) + ">\"";
        if (glulx && dice.oneIn(3)) {
            return source.routine("", "g1++; print " + text + ";");
        }
        source.declare((glulx ? "Constant " : "Lowstring ") + name + " " + text + ";");
        return name;
    }

    private String setByStatement() {
        return "string " + dice.pick(slots) + " \"(" + dice.below(99) + ")\";";
    }

    private String setByAddress() {
        return dice.oneIn(2)
                ? header.store("p", dice.pick(slots), slotValue())
                : "x = p-->" + dice.pick(slots) + "; " + header.store("p", dice.pick(slots), "x");
    }

    private String printSlot() {
        return "x = p-->" + dice.pick(slots) + "; "
                + (glulx ? "if (x ofclass String) print (string) x; else x();" : "print (address) 2 * x;");
    }

    private String printText() {
        return String.format(
                Locale.ROOT, "g1 = 5; print \"@%02d %s^\"; n = n + g1;", dice.pick(slots), Ballast.prose(dice));
    }

    void writeAlphabet() {
        if (glulx || !source.plan.isAdvanced()) {
            writeDecodingTable();
            return;
        }
        if (dice.oneIn(2)) {
            source.declareFirst("Zcharacter " + row(LETTERS) + row(LETTERS.toUpperCase(Locale.ROOT))
                    + row("0123456789.,!?_#'/*-:()") + ";");
        }
        String swap =
                "x = p->%d; j = p->%d; @storeb p %1$d j; @storeb p %2$d x; ".formatted(dice.below(26), dice.below(52));
        source.probe(
                header.read(Z_ALPHABET),
                "if (p == 0) \"the standard alphabet\";",
                "for (j = 0 : j < 78 : j++) if (j ~= 52 or 53) print (char) p->j;",
                dice.maybe(2, swap + Ballast.chatter(dice) + swap));
    }

    private String row(String characters) {
        int length = characters.length();
        return "\"" + String.join("", dice.some(length, length, List.of(characters.split("")))) + "\" ";
    }

    /** Glulx has a table in place of an alphabet. Version 3 has neither. */
    private void writeDecodingTable() {
        source.probe(
                glulx
                        ? header.read(GLULX_DECODING_TABLE)
                                + " @getstringtbl x; print x == p; @setstringtbl 0; @setstringtbl p;"
                        : "",
                Ballast.chatter(dice));
    }
}
