package inform.compiler.random;

import java.util.ArrayList;
import java.util.List;

/** Writes routines and methods for the optimiser to work on, and prints a digest of their state after each call. */
final class RandomCode {
    private static final String LOCALS = "o a b c d i j p q";

    private final Source source;
    private final Plan plan;
    private final Dice dice;
    private final List<Scope.Callee> callees = new ArrayList<>();
    private final List<RandomStatements.Phrase> phrases = new ArrayList<>();

    RandomCode(Source source) {
        this.source = source;
        this.plan = source.plan;
        this.dice = source.dice;
    }

    void write(int routines) {
        for (String option : List.of("MEDDLE_THROUGH_MEMORY", "OWN_ERRORS", "OWN_REGION")) {
            if (dice.oneIn(6)) {
                source.declareEarly("Constant " + option + ";");
            }
        }
        if (!plan.isAdvanced()) {
            source.declareEarly("Constant SMALL_MACHINE;");
        }
        source.declareEarly(Source.resource("prelude.inf"));
        writeObjects();
        for (int index = 0; index < routines; index++) {
            writeRoutine("R" + index);
        }
        callees.forEach(this::writeCalls);
    }

    private void writeObjects() {
        StringBuilder text = new StringBuilder();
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
        source.declare(text.toString());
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
            source.declare("[ " + twin + " " + locals + ";\n" + body + "];");
            callees.add(new Scope.Callee(twin, scope.cost));
        }
    }

    private void writeCalls(Scope.Callee callee) {
        RandomExpressions expressions = new RandomExpressions(new Scope(dice, plan, callees, false));
        String name = callee.name();
        for (int calls = dice.below(4); calls > 0; calls--) {
            String arguments = "thing" + dice.below(4) + ", " + expressions.constant()
                    + (dice.oneIn(2) ? ", " + expressions.constant() : "");
            String call = dice.oneIn(8) ? "Apply(" + name + ", thing1)" : name + "(" + arguments + ")";
            source.step("Report(\"" + name + "\", " + call + ");");
            source.offerWork("Note(" + call + ");");
        }
        if (name.endsWith("_twin") && dice.oneIn(2)) {
            source.step("Report(\"same\", Same(" + name + ", " + name.replace("_twin", "") + "));");
        }
    }
}
