package inform.compiler.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Uses strings or routines as values, and prints their order and whether any has a low address. */
final class AddressOrder {
    /** An Inform 7 game may have this many rulebooks, and takes any lower value for one. */
    private static final int LOW = 1000;

    private final Source source;
    private final Dice dice;

    /** An expression for each value. */
    private final List<String> values = new ArrayList<>();

    AddressOrder(Source source) {
        this.source = source;
        this.dice = source.dice;
    }

    void writeStrings() {
        write(this::declareString, "print (string) x;");
    }

    void writeRoutines() {
        write(this::declareRoutine, "print x(1);");
    }

    private void write(Supplier<String> declare, String use) {
        boolean testsHeight = source.plan.isGlulx() && dice.oneIn(2);
        if (testsHeight) {
            declareLibrary();
        }
        for (int count = dice.between(3, 9); count > 0; count--) {
            values.add(declare.get());
        }
        // The back end favours what is mentioned most.
        String favourite = dice.pick(values);
        String mentions = dice.several(0, 8, () -> "x = " + favourite + "; " + use);
        Supplier<String> test = testsHeight ? this::height : comparison();
        Supplier<String> using = () -> "x = " + dice.pick(values) + "; " + use;
        source.probe(mentions, dice.several(3, 12, test), source.mix(List.of(test, using, this::kind)));
    }

    /** Enough code to put whatever follows it above the low addresses. */
    private void declareLibrary() {
        String body = dice.several(200, 200, () -> "a = a * " + dice.below(30000) + " + g" + dice.below(3) + ";");
        String name = source.newName("Library");
        source.declareEarly("[ " + name + " a; " + body + " return a; ];");
        source.step("Note(" + name + "(g1));");
    }

    private String declareString() {
        String text =
                "\"" + dice.pick("apple", "apple", "b", "", "cherry " + dice.below(9), Ballast.prose(dice)) + "\"";
        if (dice.oneIn(3)) {
            source.step(source.routine("", "print " + text + ";") + "();");
        }
        return declareHolder(text);
    }

    private String declareRoutine() {
        String body = dice.pick("", "return a;", "return a;", "return a + " + dice.below(9) + ";", source.work());
        if (dice.oneIn(5)) {
            String owner = source.newName("owner");
            source.declare("Object " + owner + " with cargo [ a; " + body + " return 2; ];");
            return "(" + owner + ".cargo)";
        }
        String name = dice.oneIn(6) ? declareReplaced(body) : source.routine("a", body);
        if (dice.oneIn(3)) {
            source.step(dice.several(1, 6, () -> "Note(" + name + "(3));"));
        }
        return Disguise.of(source, name);
    }

    /** Gives the name of either definition. */
    private String declareReplaced(String body) {
        String name = source.newName("Replaced");
        source.declareEarly("Replace " + name + " " + name + "_before; [ " + name + " a; return a - 1; ];");
        source.declare("[ " + name + " a; " + body + " ];");
        return name + dice.maybe(3, "_before");
    }

    private String declareHolder(String text) {
        String name = source.newName("text");
        switch (dice.below(7)) {
            case 0 -> source.declare("Global " + name + " = " + text + ";");
            case 1 -> {
                source.declare("Array " + name + dice.maybe(3, " static") + " --> \"first\" " + text + ";");
                return "(" + name + "-->1)";
            }
            case 2 -> {
                source.declare(
                        dice.oneIn(2)
                                ? "Object " + name + " with cargo " + text + ";"
                                : "Class %s_class with cargo %s; %1$s_class %1$s;".formatted(name, text));
                return "(" + name + ".cargo)";
            }
            case 3 -> {
                return source.routine("a b", dice.pick("return " + text + ";", "a = " + text + "; return a;")) + "()";
            }
            case 4 -> {
                String second = source.declareAnywhere("Second", "[ %s a b; return b; ];");
                return source.routine("", "return " + second + "(\"before\", " + text + ");") + "()";
            }
            default -> {
                source.declare("Constant " + name + " " + text + ";");
                return Disguise.of(source, name);
            }
        }
        return name;
    }

    /** One way to compare two values, for the whole program. */
    private Supplier<String> comparison() {
        String test = dice.pick("%s < %s", "%s >= %s", "%s - %s > 0", "%s == %s");
        String pattern =
                dice.oneIn(2) ? test : source.routine("a b", "return " + test.formatted("a", "b") + ";") + "(%s, %s)";
        return () -> "print " + pattern.formatted(dice.pick(values), dice.pick(values)) + ";";
    }

    private String height() {
        return "x = " + dice.pick(values) + "; print x >= 0 && x < " + LOW + ";";
    }

    private String kind() {
        return "x = " + dice.pick(values) + "; print x ofclass String, metaclass(x) == Routine;";
    }
}
