package inform.compiler.random;

import java.util.ArrayList;
import java.util.List;

/** Writes numbers, objects and conditions. No number depends on an address, so any two compilers must agree. */
final class RandomExpressions {
    private static final int MESSAGE_COST = 40;

    private final Scope scope;
    private final Dice dice;

    RandomExpressions(Scope scope) {
        this.scope = scope;
        this.dice = scope.dice;
    }

    String variable() {
        return dice.pick("a", "a", "b", "b", "c", "d", "g0", "g1", "g2");
    }

    String constant() {
        return dice.oneIn(4)
                ? dice.pick("(-1)", "(-7)", "255", "256", "1000", "32767", "(-300)", "SEVEN")
                : Integer.toString(dice.below(dice.oneIn(2) ? 3 : 10));
    }

    String leaf() {
        return switch (dice.below(8)) {
            case 0, 1, 2 -> constant();
            case 3 -> dice.pick("i", "j", "fixed_zero", "fixed_five", "seldom");
            default -> variable();
        };
    }

    String number(int depth) {
        if (depth <= 0 || dice.oneIn(5)) {
            return leaf();
        }
        int next = depth - 1;
        return switch (dice.below(16)) {
            case 0, 1, 2 -> binary(unfoldable(next), dice.pick("+", "+", "-", "*", "&", "|"), number(next));
            case 3 -> binary(number(next), dice.pick("+", "-", "*"), unfoldable(next));
            case 4 -> division(next);
            case 5 -> "(" + dice.pick("-", "~") + unfoldable(next) + ")";
            case 6 -> dice.oneIn(4) ? "(" + change(next, false) + ", " + number(next) + ")" : condition(next);
            case 7, 8 -> "(" + change(next, true) + ")";
            case 9, 10 -> "(" + place(next) + ")";
            case 11, 12, 13 -> call(next);
            case 14 -> message(next);
            default -> query(next);
        };
    }

    /** Compilers may differ on constant expressions that overflow, which is not what is being tested. */
    private String unfoldable(int depth) {
        String number = number(depth);
        return number.matches("[(\\-0-9)]+|SEVEN") ? variable() : number;
    }

    private static String binary(String left, String operator, String right) {
        return "(" + left + " " + operator + " " + right + ")";
    }

    /** A division by zero has a local on its left, which the report of the error cannot change. */
    private String division(int depth) {
        String operator = dice.pick("/", "%");
        return scope.errs()
                ? binary(dice.pick("a", "b"), operator, binary(variable(), "&", "3"))
                : binary(unfoldable(depth), operator, divisor(depth));
    }

    private String divisor(int depth) {
        return dice.oneIn(2)
                ? dice.pick("1", "2", "3", "4", "(-5)")
                : binary(binary(unfoldable(depth), "&", "7"), "+", "1");
    }

    /** An assignment, increment or decrement. */
    String change(int depth, boolean valueUsed) {
        String place = dice.oneIn(3) ? place(depth) : variable();
        // Debian's compiler swaps a computed index or object with a computed value, if the assignment's value is used.
        boolean plainValue = valueUsed && place.contains("(");
        return switch (dice.below(6)) {
            case 0 -> "(" + place + ")" + dice.pick("++", "--");
            case 1 -> dice.pick("++", "--") + "(" + place + ")";
            default -> place + " = " + (plainValue ? leaf() : number(depth));
        };
    }

    /** An array entry or property that can be read and written. */
    private String place(int depth) {
        return dice.oneIn(2)
                ? dice.pick("words-->", "words-->", "bytes->", "pointer-->", "byte_pointer->") + index(depth)
                : thing(depth) + "." + dice.pick("weight", "weight", "charge", "charge", "(chosen)");
    }

    private String index(int depth) {
        return switch (dice.below(4)) {
            case 0 -> Integer.toString(dice.below(8));
            case 1 -> dice.pick("i", "j");
            default -> binary(unfoldable(depth), "&", "7");
        };
    }

    private String query(int depth) {
        return switch (dice.below(6)) {
            case 0 -> "children(" + suspect(depth) + ")";
            case 1 -> "(" + suspect(depth) + ".#" + dice.pick("weight", "list", "rare") + ")";
            case 2 -> "(" + thing(depth) + ".&list-->" + dice.below(2) + ")";
            case 3 -> "(" + object(depth) + ".size)";
            case 4 -> "(counted-->" + index(depth) + ")";
            default -> "Identify(" + objectOrNothing(depth) + ")";
        };
    }

    String call(int depth) {
        if (scope.callees.isEmpty() || dice.oneIn(4)) {
            return dice.pick("Bump", "Twice", "Note", "Odd", "Sum", "Count", "Meddle", "Countdown") + "("
                    + number(depth) + ")";
        }
        Scope.Callee callee = dice.pick(scope.callees);
        if (!scope.afford(callee.cost())) {
            return "Bump(" + number(depth) + ")";
        }
        List<String> arguments = new ArrayList<>(List.of(thing(depth)));
        int count = dice.below(scope.plan.maxArguments());
        // Debian's compiler refuses some kinds of argument on Glulx, when there are more than three.
        boolean plain = scope.plan.isGlulx() && count > 2;
        while (arguments.size() <= count) {
            arguments.add(
                    plain ? dice.pick(leaf(), variable() + " + 1", "Bump(" + number(depth) + ")") : number(depth));
        }
        return callee.name() + "(" + String.join(", ", arguments) + ")";
    }

    private String message(int depth) {
        if (scope.inMethod || !scope.afford(MESSAGE_COST)) {
            return variable();
        }
        String receiver = scope.errs() ? suspect(depth) : thing(depth);
        String argument = dice.oneIn(3) ? "" : number(depth);
        return "(" + receiver + "." + dice.pick("react", "poke", "poke", "size", "Thing::poke") + "(" + argument + "))";
    }

    /** A member of the class {@code Thing}, which provides every property. */
    String thing(int depth) {
        return switch (dice.below(depth > 0 ? 8 : 7)) {
            case 0, 1, 2 -> scope.inMethod ? "self" : "o";
            case 3, 4 -> "favourite";
            case 5, 6 -> "thing" + dice.below(4);
            default -> "Choose(" + number(depth - 1) + ")";
        };
    }

    String object(int depth) {
        return dice.oneIn(4) ? dice.pick("room0", "room1") : thing(depth);
    }

    /** An object, or now and then, in a faulty program, something that is not. */
    String suspect(int depth) {
        return scope.errs() ? dice.pick("p", "fixed_zero", "parent(" + object(depth) + ")") : object(depth);
    }

    String objectOrNothing(int depth) {
        return dice.oneIn(4) ? "p" : dice.pick("parent", "child", "sibling") + "(" + suspect(depth) + ")";
    }

    String attribute() {
        return dice.pick("hot", "wet", "lit", "marker");
    }

    String condition(int depth) {
        int next = depth - 1;
        return switch (dice.below(depth > 0 ? 14 : 9)) {
            case 0, 1 -> binary(unfoldable(next), dice.pick("==", "~="), alternatives(next));
            case 2, 3, 4 -> binary(unfoldable(next), dice.pick("<", ">", "<=", ">=", "==", "~="), number(next));
            case 5, 6 -> binary(suspect(next), dice.pick("has", "hasnt"), attribute());
            case 7 -> objectTest(next);
            case 8 -> binary(objectOrNothing(next), dice.pick("==", "~="), dice.oneIn(2) ? "0" : object(next));
            case 9 -> "(~~" + (dice.oneIn(2) ? condition(next) : unfoldable(next)) + ")";
            case 10 -> binary(unfoldable(next), dice.pick("&&", "||"), condition(next));
            default -> binary(condition(next), dice.pick("&&", "||"), condition(next));
        };
    }

    private String objectTest(int depth) {
        return switch (dice.below(4)) {
            case 0 -> binary(objectOrNothing(depth), "ofclass", dice.pick("Thing", "Gadget", "Object", "Routine"));
            case 1 -> binary(objectOrNothing(depth), "provides", dice.pick("rare", "weight", "size", "poke"));
            case 2 -> binary(dice.pick("favourite", "thing1"), dice.pick("has", "hasnt"), "hot or wet");
            default -> binary(suspect(depth), dice.pick("in", "notin"), dice.pick("room0", "room1"));
        };
    }

    private String alternatives(int depth) {
        List<String> values = new ArrayList<>();
        for (int count = 1 + dice.below(5); count > 0; count--) {
            values.add(dice.oneIn(4) ? number(depth) : constant());
        }
        return String.join(" or ", values);
    }
}
