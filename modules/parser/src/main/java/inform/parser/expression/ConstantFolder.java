package inform.parser.expression;

import inform.model.Numeral;
import inform.model.Value;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.parser.core.Constants;
import inform.parser.core.Parsing;
import inform.source.Problem;
import org.jspecify.annotations.Nullable;

/** Works out operators whose operands are known numbers, as directives need. A null result means that it cannot. */
final class ConstantFolder {
    private final Parsing parsing;
    private final int wordSize;

    ConstantFolder(Parsing parsing) {
        this.parsing = parsing;
        this.wordSize = parsing.target.wordSize();
    }

    @Nullable
    Numeral fold(Operator operator, Expr operand) {
        Numeral known = Constants.number(operand, parsing);
        if (known == null) {
            return null;
        }
        return switch (operator) {
            case NEGATE -> Numeral.wrapped(-known.value(), wordSize);
            case BITWISE_NOT -> Numeral.of(~known.value());
            case LOGICAL_NOT -> Numeral.of(known.value() == 0);
            default -> null;
        };
    }

    @Nullable
    Numeral fold(Operator operator, Expr left, Expr right, int position) {
        Numeral a = left instanceof Value ? Constants.number(left, parsing) : null;
        if (a == null) {
            return null;
        }
        if (operator == Operator.LOGICAL_AND && a.value() == 0 || operator == Operator.LOGICAL_OR && a.value() != 0) {
            return Numeral.of(a.value() != 0);
        }
        if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
            int matches = countMatches(a.value(), right);
            return matches < 0 ? null : Numeral.of(matches > 0 == (operator == Operator.EQUAL));
        }
        Numeral b = Constants.number(right, parsing);
        return b == null ? null : fold(operator, a.value(), b.value(), position);
    }

    /** How many of the alternatives equal the subject; -1 if any is unknown. */
    private int countMatches(int subject, Expr alternatives) {
        if (alternatives instanceof Expr.Binary list && list.operator() == Operator.OR) {
            int left = countMatches(subject, list.left());
            int right = countMatches(subject, list.right());
            return left < 0 || right < 0 ? -1 : left + right;
        }
        Numeral known = Constants.number(alternatives, parsing);
        return known == null ? -1 : known.value() == subject ? 1 : 0;
    }

    private @Nullable Numeral fold(Operator operator, int a, int b, int position) {
        return switch (operator) {
            case ADD -> checked(a + b, operator, a, b, position);
            case SUBTRACT -> checked(a - b, operator, a, b, position);
            case MULTIPLY -> checked(a * b, operator, a, b, position);
            case DIVIDE, REMAINDER -> divide(operator, a, b, position);
            case BITWISE_AND -> Numeral.of(a & b);
            case BITWISE_OR -> Numeral.of(a | b);
            case LOGICAL_AND, LOGICAL_OR -> Numeral.of(b != 0);
            case GREATER -> Numeral.of(a > b);
            case GREATER_OR_EQUAL -> Numeral.of(a >= b);
            case LESS -> Numeral.of(a < b);
            case LESS_OR_EQUAL -> Numeral.of(a <= b);
            default -> null;
        };
    }

    private Numeral divide(Operator operator, int a, int b, int position) {
        if (b == 0) {
            parsing.report(
                    Problem.BAD_ARITHMETIC,
                    position,
                    "The divisor here is 0, so " + a + " " + operator.spelling() + " 0 has no value");
            return Numeral.ZERO;
        }
        return Numeral.wrapped(operator == Operator.DIVIDE ? a / b : a % b, wordSize);
    }

    /** Overflow is an error on a 16-bit machine; on a 32-bit one it wraps. */
    private Numeral checked(int result, Operator operator, int a, int b, int position) {
        Numeral wrapped = Numeral.wrapped(result, wordSize);
        if (wrapped.value() != result) {
            String message = a + " " + operator.spelling() + " " + b + " is " + result
                    + ", too much for 16 bits with a sign: write " + wrapped.value() + " if it is meant to wrap";
            parsing.report(Problem.BAD_ARITHMETIC, position, message);
        }
        return wrapped;
    }
}
