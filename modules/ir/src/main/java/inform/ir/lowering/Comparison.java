package inform.ir.lowering;

import inform.ir.CodeBuilder;
import inform.ir.Op;
import inform.model.Global;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Variable;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lowers one comparison, such as {@code x == 1 or 2 or f()}. Every alternative is evaluated before any is tested, so an
 * early match has to clear those that remain on the stack.
 */
final class Comparison {
    private final RoutineState state;
    private final CodeBuilder out;
    private final StrictChecks checks;
    private final Operator test;
    private final boolean negated;

    /** The subject, then the alternatives. */
    private final Operand[] operands;

    Comparison(RoutineState state, Expressions expressions, Expr.Binary comparison) {
        this.state = state;
        this.out = state.out;
        this.checks = expressions.checks();
        this.test = positiveForm(comparison.operator());
        this.negated = test != comparison.operator();
        this.operands = expressions.operands(flatten(comparison));
    }

    /** {@code x <= a or b} is the denial of {@code x > a or b}, and likewise the others. */
    private static Operator positiveForm(Operator operator) {
        return switch (operator) {
            case NOT_EQUAL -> Operator.EQUAL;
            case LESS_OR_EQUAL -> Operator.GREATER;
            case GREATER_OR_EQUAL -> Operator.LESS;
            case HASNT -> Operator.HAS;
            case NOTIN -> Operator.IN;
            default -> operator;
        };
    }

    private static Expr[] flatten(Expr.Binary comparison) {
        if (!(comparison.right() instanceof Expr.Binary right && right.operator() == Operator.OR)) {
            return new Expr[] {comparison.left(), comparison.right()};
        }
        List<Expr> all = new ArrayList<>();
        all.add(comparison.left());
        addAlternatives(right, all);
        return all.toArray(new Expr[0]);
    }

    private static void addAlternatives(Expr expr, List<Expr> all) {
        if (expr instanceof Expr.Binary binary && binary.operator() == Operator.OR) {
            addAlternatives(binary.left(), all);
            addAlternatives(binary.right(), all);
        } else {
            all.add(expr);
        }
    }

    void branch(boolean sense, Label target) {
        boolean branchOnMatch = sense != negated;
        int perTest = test == Operator.EQUAL ? state.machine.maxAlternatives() : 1;
        boolean checked = (test == Operator.HAS || test == Operator.IN) && checks.needsObjectCheck(operands[0]);
        if (!checked && !checksAttribute(operands[1]) && operands.length - 1 <= perTest) {
            testOnce(operands, branchOnMatch, target);
            return;
        }
        Label after = out.newLabel();
        Label matched = branchOnMatch ? target : after;
        Label unmatched = branchOnMatch ? after : target;
        operands[0] = state.reusable(operands[0], 0);
        if (checked) {
            checkSubject(unmatched);
        }
        Label[] clearing = new Label[stackedFrom(1)];
        for (int from = 1; from < operands.length; from += perTest) {
            int to = Math.min(from + perTest, operands.length);
            if (to == operands.length) {
                testGroup(from, to, branchOnMatch, target);
            } else {
                testGroup(from, to, true, exitAfter(to, clearing, matched));
            }
        }
        clearStack(clearing, matched, after);
        out.mark(after);
    }

    private int stackedFrom(int from) {
        int count = 0;
        for (int index = from; index < operands.length; index++) {
            count += operands[index] == Stack.TOP ? 1 : 0;
        }
        return count;
    }

    /** Where a match goes when the alternatives from {@code next} on are untested. */
    private Label exitAfter(int next, Label[] clearing, Label matched) {
        int left = clearing.length == 0 ? 0 : stackedFrom(next);
        if (left == 0) {
            return matched;
        }
        if (clearing[left - 1] == null) {
            clearing[left - 1] = out.newLabel();
        }
        return clearing[left - 1];
    }

    /** A chain of pops, entered at {@code clearing[n - 1]} to drop n values. */
    private void clearStack(Label[] clearing, Label matched, Label after) {
        boolean started = false;
        for (int index = clearing.length - 1; index >= 0; index--) {
            if (clearing[index] != null) {
                if (!started) {
                    out.jump(after);
                    started = true;
                }
                out.mark(clearing[index]);
            }
            if (started) {
                state.discard(Stack.TOP);
            }
        }
        if (started) {
            out.jump(matched);
        }
    }

    /** A subject that is no object matches nothing, and is reported once for each alternative. */
    private void checkSubject(Label unmatched) {
        Label valid = out.newLabel();
        out.branch(Op.IF_OBJECT, true, valid, operands[0]);
        for (int index = 1; index < operands.length; index++) {
            state.discard(operands[index]);
            boolean more = index + 1 < operands.length;
            keepSubject(more);
            checks.report(test == Operator.HAS ? StrictChecks.TESTING_HAS : StrictChecks.TESTING_IN, operands[0]);
            recoverSubject(more);
        }
        out.jump(unmatched);
        out.mark(valid);
    }

    private boolean checksAttribute(Operand attribute) {
        return state.strict && test == Operator.HAS && attribute instanceof Variable;
    }

    private void testGroup(int from, int to, boolean sense, Label target) {
        Operand[] group = new Operand[1 + to - from];
        group[0] = operands[0];
        System.arraycopy(operands, from, group, 1, to - from);
        boolean more = to < operands.length;
        if (checksAttribute(group[1])) {
            testCheckedAttribute(group, more, sense, target);
        } else if (more && routineFor(test) != null) {
            Global answer = state.scratch(1);
            group[1] = state.reusable(group[1], 1);
            keepSubject(true);
            out.callVeneer(Objects.requireNonNull(routineFor(test)), answer, group);
            recoverSubject(true);
            out.branch(Op.IF_ZERO, !sense, target, answer);
        } else {
            testOnce(group, sense, target);
        }
    }

    /** After a bad attribute the branch is not taken, whatever its sense. */
    private void testCheckedAttribute(Operand[] group, boolean more, boolean sense, Label target) {
        Label valid = out.newLabel();
        Label done = out.newLabel();
        group[1] = state.reusable(group[1], 1);
        checks.branchIfWithin(group[1], 0, state.machine.attributeCount(), valid);
        keepSubject(more);
        checks.report(StrictChecks.BAD_ATTRIBUTE, group);
        recoverSubject(more);
        out.jump(done);
        out.mark(valid);
        testOnce(group, sense, target);
        out.mark(done);
    }

    private void keepSubject(boolean needed) {
        if (needed) {
            state.save(operands[0]);
        }
    }

    private void recoverSubject(boolean needed) {
        if (needed) {
            state.restore(operands[0]);
        }
    }

    private static @Nullable String routineFor(Operator test) {
        return test == Operator.OFCLASS ? "OC__Cl" : test == Operator.PROVIDES ? "OP__Pr" : null;
    }

    private void testOnce(Operand[] group, boolean sense, Label target) {
        String routine = routineFor(test);
        if (routine != null) {
            out.callVeneer(routine, Stack.TOP, group);
            out.branch(Op.IF_ZERO, !sense, target, Stack.TOP);
        } else if (test == Operator.EQUAL && group.length == 2 && Numeral.is(group[1], 0)) {
            out.branch(Op.IF_ZERO, sense, target, group[0]);
        } else {
            out.branch(opFor(test), sense, target, group);
        }
    }

    private static Op opFor(Operator test) {
        return switch (test) {
            case EQUAL -> Op.IF_EQUAL;
            case LESS -> Op.IF_LESS;
            case GREATER -> Op.IF_GREATER;
            case HAS -> Op.IF_HAS;
            default -> Op.IF_IN;
        };
    }
}
