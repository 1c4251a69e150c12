package inform.compiler.random;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Writes a valid program that prints a digest of its whole state after each of many calls. The seed decides it. */
final class RandomProgram {
    private static final int ROUTINES = 24;
    private static final String LOCALS = "o a b c d i j p q";

    private final Plan plan;
    private final Dice dice;
    private final List<Scope.Callee> callees = new ArrayList<>();
    private final List<RandomStatements.Phrase> phrases = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private RandomProgram(Plan plan) {
        this.plan = plan;
        this.dice = new Dice(plan.seed());
    }

    static String write(Plan plan) {
        RandomProgram program = new RandomProgram(plan);
        program.writeAll();
        return program.text.toString();
    }

    private void writeAll() {
        for (String option : List.of("MEDDLE_THROUGH_MEMORY", "OWN_ERRORS", "OWN_REGION")) {
            text.append(dice.oneIn(4) ? "Constant " + option + ";\n" : "");
        }
        text.append(plan.maxArguments() < 4 ? "Constant SMALL_MACHINE;\n" : "").append(prelude());
        writeObjects();
        for (int index = 0; index < ROUTINES; index++) {
            writeRoutine("R" + index);
        }
        writeMain();
    }

    private static String prelude() {
        try (InputStream in = RandomProgram.class.getResourceAsStream("prelude.inf")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeObjects() {
        text.append("Class Thing with weight 3, charge 4, list 5 6, react " + method() + ", poke " + method() + ";\n");
        text.append("Class Gadget class Thing with rare 1 2, poke " + method() + " has lit;\n");
        text.append("Object room0 \"hall\" with size 9;\nObject room1 \"yard\" has wet;\n");
        for (int index = 0; index < 4; index++) {
            text.append(
                    dice.pick("Thing", "Gadget") + " thing" + index + " \"item" + index + "\" room" + dice.below(2));
            text.append(" with size " + dice.below(9) + (dice.oneIn(2) ? ", list 7 8" : ""));
            text.append(dice.oneIn(2) ? ", " + dice.pick("react ", "poke ") + method() : "");
            text.append(dice.oneIn(2) ? " has hot;\n" : ";\n");
        }
    }

    private String method() {
        Scope scope = new Scope(dice, plan, List.of(), true);
        String body = new RandomStatements(scope, new ArrayList<>()).sequence(1 + dice.below(2), 1);
        return "[ a b c d i j o p q;\n" + body + dice.pick("", "return a;", "return self.weight;") + "]";
    }

    private void writeRoutine(String name) {
        Scope scope = new Scope(dice, plan, List.copyOf(callees), false);
        int length = dice.oneIn(3) ? dice.below(2) : 1 + dice.below(6);
        String body = new RandomStatements(scope, phrases).sequence(length, dice.below(3))
                + (dice.oneIn(4) ? "" : "return " + new RandomExpressions(scope).number(2) + ";\n");
        // Routines with every local in use leave inlining no room.
        boolean crowded = dice.oneIn(8);
        String locals = crowded ? LOCALS + " u v w x y z" : LOCALS;
        if (crowded) {
            body = "u = g0; v = g1; w = g2; x = Bump(a); y = Bump(b); z = Bump(c);\n"
                    + new RandomStatements(scope, phrases).sequence(2, 1) + "Note(u - v + w - x + y - z);\n" + body;
        }
        for (String twin : dice.oneIn(6) ? List.of(name, name + "_twin") : List.of(name)) {
            text.append("[ " + twin + " " + locals + ";\n" + body + "];\n");
            callees.add(new Scope.Callee(twin, scope.cost));
        }
    }

    private void writeMain() {
        RandomExpressions expressions = new RandomExpressions(new Scope(dice, plan, callees, false));
        text.append("[ Main;\nOpenScreen();\n");
        for (Scope.Callee callee : callees) {
            for (int calls = dice.below(4); calls > 0; calls--) {
                String arguments = "thing" + dice.below(4) + ", " + expressions.constant()
                        + (dice.oneIn(2) ? ", " + expressions.constant() : "");
                String call =
                        dice.oneIn(8) ? "Apply(" + callee.name() + ", thing1)" : callee.name() + "(" + arguments + ")";
                text.append("Report(\"" + callee.name() + "\", " + call + ");\n");
            }
            if (callee.name().endsWith("_twin") && dice.oneIn(2)) {
                text.append("Report(\"same\", Same(" + callee.name() + ", "
                        + callee.name().replace("_twin", "") + "));\n");
            }
        }
        text.append("print \"The end.^\";\n];\n");
    }
}
