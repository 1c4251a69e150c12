package inform.ir.lowering;

import inform.ir.CodeBuilder;
import inform.ir.Op;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Variable;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import org.jspecify.annotations.Nullable;

/** Lowers expressions as branches, so that {@code &&}, {@code ||} and {@code ~~} need no truth values. */
final class Conditions {
    private final RoutineState state;
    private final CodeBuilder out;
    private final Expressions expressions;

    Conditions(RoutineState state, Expressions expressions) {
        this.state = state;
        this.out = state.out;
        this.expressions = expressions;
    }

    static boolean isCondition(Expr expr) {
        return expr instanceof Expr.Binary binary && binary.operator().isCondition()
                || expr instanceof Expr.Unary unary && unary.operator().isCondition();
    }

    /** A condition used as a value: 1 or 0. */
    void evaluate(Expr condition, @Nullable Variable result) {
        Label done = out.newLabel();
        if (result == null) {
            branch(condition, true, done);
        } else {
            Label isFalse = out.newLabel();
            branch(condition, false, isFalse);
            out.copy(Numeral.ONE, result);
            out.jump(done);
            out.mark(isFalse);
            out.copy(Numeral.ZERO, result);
        }
        out.mark(done);
    }

    /** Goes to {@code target} if the truth of {@code expr} is {@code sense}, and otherwise falls through. */
    void branch(Expr expr, boolean sense, Label target) {
        if (expr instanceof Expr.Binary binary && binary.operator().isCondition()) {
            if (binary.operator().isComparison()) {
                new Comparison(state, expressions, binary).branch(sense, target);
            } else {
                shortCircuit(binary, sense, target);
            }
        } else if (expr instanceof Expr.Unary unary && unary.operator() == Operator.LOGICAL_NOT) {
            branch(unary.operand(), !sense, target);
        } else {
            Operand value = expressions.operand(expr);
            if (!(value instanceof Numeral known)) {
                out.branch(Op.IF_ZERO, !sense, target, value);
            } else if ((known.value() != 0) == sense) {
                out.jump(target);
            }
        }
    }

    private void shortCircuit(Expr.Binary binary, boolean sense, Label target) {
        boolean decisive = binary.operator() == Operator.LOGICAL_OR;
        if (sense == decisive) {
            branch(binary.left(), sense, target);
            branch(binary.right(), sense, target);
        } else {
            Label decided = out.newLabel();
            branch(binary.left(), decisive, decided);
            branch(binary.right(), sense, target);
            out.mark(decided);
        }
    }
}
