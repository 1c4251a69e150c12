package inform.compiler.random;

import java.util.List;

/** Writes statements. Some repeat earlier ones, to give the passes that share code something to find. */
final class RandomStatements {
    private static final int DEPTH = 2;

    /** A statement that is valid in any routine but a method, and its cost. */
    record Phrase(String text, int cost) {}

    private final Scope scope;
    private final Dice dice;
    private final RandomExpressions expressions;
    private final List<Phrase> phrases;

    RandomStatements(Scope scope, List<Phrase> phrases) {
        this.scope = scope;
        this.dice = scope.dice;
        this.expressions = new RandomExpressions(scope);
        this.phrases = phrases;
    }

    String sequence(int count, int depth) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < count; index++) {
            text.append(depth > 0 && dice.oneIn(2) ? compound(depth - 1) : phrase())
                    .append('\n');
        }
        return text.toString();
    }

    private String block(int depth) {
        return "{\n" + sequence(1 + dice.below(3), depth) + (dice.oneIn(4) ? exit() + "\n" : "") + "}";
    }

    private String exit() {
        return scope.loopDepth > 0 && !dice.oneIn(3)
                ? dice.pick("break;", "continue;")
                : dice.pick("rtrue;", "rfalse;", "return " + number() + ";", "\"done\";");
    }

    private String number() {
        return expressions.number(dice.below(DEPTH + 1));
    }

    private String condition() {
        return dice.oneIn(6) ? "(" + number() + ")" : expressions.condition(dice.below(DEPTH + 1));
    }

    private String phrase() {
        if (!phrases.isEmpty() && dice.oneIn(4)) {
            Phrase earlier = phrases.get(dice.below(1 + dice.below(phrases.size())));
            if (scope.afford(earlier.cost())) {
                return earlier.text();
            }
        }
        int before = scope.cost;
        scope.afford(1);
        String text = dice.oneIn(3) ? simple() + " " + simple() : simple();
        phrases.add(new Phrase(text, 1 + (scope.cost - before) / scope.repeats));
        return text;
    }

    private String simple() {
        return switch (dice.below(16)) {
            case 0, 1 -> "Note(" + number() + ");";
            case 2 -> "print \"" + dice.pick("is ", "the value is ", "now ") + "\", 0 + " + number() + ", \" \";";
            case 3 -> dice.pick("new_line;", "print \"and so on \";", "print (name) favourite;", "print (char) 'x';");
            case 4 -> "give " + expressions.suspect(1) + " " + dice.pick("", "~") + expressions.attribute() + ";";
            case 5 -> dice.oneIn(4) ? "remove " + expressions.thing(1) + ";" : moving();
            case 6 -> choosing();
            case 7 -> expressions.call(1) + ";";
            case 8 -> scope.errs() ? overrun() : assembly();
            default -> expressions.change(DEPTH, false) + ";";
        };
    }

    private String moving() {
        return "move " + (scope.errs() ? "fixed_zero" : expressions.thing(1)) + " to " + dice.pick("room0;", "room1;");
    }

    private String choosing() {
        return switch (dice.below(5)) {
            case 0 -> "favourite = " + expressions.thing(1) + ";";
            case 1 -> "o = " + expressions.thing(1) + ";";
            case 2 -> "marker = " + dice.pick("hot;", "wet;");
            case 3 -> "chosen = " + dice.pick("weight;", "charge;");
            default -> "p = " + expressions.objectOrNothing(1) + ";";
        };
    }

    private String overrun() {
        return dice.pick("words-->", "bytes->", "counted-->") + "(" + expressions.variable() + " % 12) = " + number()
                + ";";
    }

    private String assembly() {
        String left = expressions.variable();
        String right = expressions.variable();
        String result = expressions.variable();
        return switch (dice.below(5)) {
            case 0 -> "@push " + left + "; " + expressions.change(1, false) + "; @pull " + result + ";";
            case 1 -> "@add " + left + " " + right + " sp; @mul sp 3 " + result + ";";
            case 2 -> scope.plan.isGlulx() ? "@shiftl " + left + " 2 " + result + ";" : "@inc " + result + ";";
            case 3 -> (scope.plan.isGlulx() ? "@astore" : "@storew") + " words " + dice.below(8) + " " + left + ";";
            default ->
                scope.plan.isGlulx()
                        ? "@copy " + left + " sp; @copy " + right + " sp; @stkswap; @sub sp sp " + result + ";"
                        : "@push " + left + "; @load sp -> " + result + "; @sub sp " + right + " " + left + ";";
        };
    }

    private String compound(int depth) {
        return switch (dice.below(10)) {
            case 0, 1, 2 -> "if " + condition() + " " + block(depth);
            case 3, 4 -> "if " + condition() + " " + block(depth) + " else " + block(depth);
            case 5 -> choice(depth);
            case 6 -> jumping(depth);
            case 7 -> "if " + condition() + " " + exit();
            default -> scope.loopDepth < 2 && scope.afford(Scope.LOOP_WEIGHT) ? loop(depth) : phrase();
        };
    }

    /** A counter stays between 0 and 7, so that it is always a valid index. */
    private String loop(int depth) {
        String counter = scope.loopDepth == 0 ? "i" : "j";
        int limit = 1 + dice.below(6);
        int kind = dice.below(scope.loopDepth == 0 ? 7 : 4);
        scope.loopDepth++;
        scope.repeats *= Scope.LOOP_WEIGHT;
        String body = block(depth);
        String guarded = "{ if (++N > 6) break; Note(Identify(q)); if (q has hot) a++;" + body.substring(1);
        String loop =
                switch (kind) {
                    case 0 -> "for (N = 0 : N < " + limit + " : N++) " + body;
                    case 1 -> "for (N = " + limit + " : N > 0 && " + condition() + " : N--) " + body;
                    case 2 -> "N = 0; while (N++ < " + limit + ") " + body;
                    case 3 -> "N = 0; do " + body + " until (++N >= " + limit + ");";
                    case 4 -> "N = 0; objectloop (q in " + dice.pick("room0", "room1") + ") " + guarded;
                    case 5 -> "N = 0; objectloop (q ofclass " + dice.pick("Thing", "Gadget") + ") " + guarded;
                    default -> "N = 0; objectloop (q has " + expressions.attribute() + ") " + guarded;
                };
        scope.repeats /= Scope.LOOP_WEIGHT;
        scope.loopDepth--;
        return loop.replaceAll("\\bN\\b", counter);
    }

    private String choice(int depth) {
        StringBuilder text = new StringBuilder("switch (" + number() + " % " + dice.pick("4", "16", "40") + ") {\n");
        int value = dice.below(3) - 1;
        for (int cases = 1 + dice.below(dice.oneIn(3) ? 14 : 4); cases > 0; cases--) {
            text.append(value);
            for (int more = dice.oneIn(3) ? 1 + dice.below(4) : 0; more > 0; more--) {
                value += 1 + dice.below(2);
                text.append(more == 1 && dice.oneIn(2) ? " to " : ", ").append(value);
            }
            text.append(": ").append(sequence(1, dice.oneIn(4) ? depth : 0));
            value += dice.below(3);
        }
        return text + (dice.oneIn(2) ? "default: " + phrase() : "") + "}";
    }

    private String jumping(int depth) {
        String label = scope.newLabel();
        String mark = "." + label + "; ";
        return switch (dice.below(3)) {
            case 0 -> "if " + condition() + " jump " + label + "; " + sequence(1, depth) + mark + phrase();
            case 1 -> "if " + condition() + " jump " + label + "; if (0) { " + mark + phrase() + " }";
            default -> "@jz " + expressions.variable() + " ?" + label + "; " + sequence(1, depth) + mark + phrase();
        };
    }
}
