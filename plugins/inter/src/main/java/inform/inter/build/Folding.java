package inform.inter.build;

import inform.model.Numeral;
import inform.model.tree.Expr;
import inform.model.tree.Operator;

/** Builds operations, doing at once the arithmetic that is on known numbers, so that it counts as a constant. */
final class Folding {
    private Folding() {}

    static Expr unary(Operator operator, Expr operand, int wordSize) {
        if (Terms.known(operand) instanceof Numeral number
                && (operator == Operator.NEGATE || operator == Operator.BITWISE_NOT)) {
            return Numeral.wrapped(operator == Operator.NEGATE ? -number.value() : ~number.value(), wordSize);
        }
        return new Expr.Unary(operator, operand);
    }

    static Expr binary(Operator operator, Expr left, Expr right, int wordSize) {
        if (!(Terms.known(left) instanceof Numeral first && Terms.known(right) instanceof Numeral second)) {
            return new Expr.Binary(operator, left, right);
        }
        int a = first.value();
        int b = second.value();
        Integer result =
                switch (operator) {
                    case ADD -> a + b;
                    case SUBTRACT -> a - b;
                    case MULTIPLY -> a * b;
                    case DIVIDE -> b == 0 ? null : a / b;
                    case REMAINDER -> b == 0 ? null : a % b;
                    case BITWISE_AND -> a & b;
                    case BITWISE_OR -> a | b;
                    default -> null;
                };
        return result == null ? new Expr.Binary(operator, left, right) : Numeral.wrapped(result, wordSize);
    }
}
