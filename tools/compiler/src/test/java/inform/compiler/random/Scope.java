package inform.compiler.random;

import java.util.List;

/**
 * What the code being written may use. Every routine has the numbers {@code a} to {@code d}, the object {@code o}, and
 * the loop variables {@code i}, {@code j} and {@code p}. Routines call only earlier ones, within a budget, so that
 * every program ends soon.
 */
final class Scope {
    static final int BUDGET = 400;
    static final int LOOP_WEIGHT = 4;

    /** A routine that has been written, and about how many statements one call runs. */
    record Callee(String name, int cost) {}

    final Dice dice;
    final Plan plan;
    final List<Callee> callees;

    /** Methods may not send messages, which could lead back to them. */
    final boolean inMethod;

    int cost = 1;
    int repeats = 1;
    int loopDepth;
    private int labels;

    Scope(Dice dice, Plan plan, List<Callee> callees, boolean inMethod) {
        this.dice = dice;
        this.plan = plan;
        this.callees = callees;
        this.inMethod = inMethod;
    }

    /** Takes the cost of some work out of the budget, if there is enough left. */
    boolean afford(int work) {
        boolean enough = cost + work * repeats <= BUDGET;
        cost += enough ? work * repeats : 0;
        return enough;
    }

    boolean errs() {
        return plan.faulty() && dice.oneIn(8);
    }

    String newLabel() {
        return "place" + labels++;
    }
}
