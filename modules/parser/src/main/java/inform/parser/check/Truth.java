package inform.parser.check;

import inform.model.Numeral;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.parser.core.Constants;

/** What can be told about a condition from its constants alone. */
enum Truth {
    TRUE,
    FALSE,
    UNKNOWN;

    static Truth of(Expr condition) {
        if (Constants.known(condition) instanceof Numeral numeral) {
            return numeral.value() != 0 ? TRUE : FALSE;
        }
        if (condition instanceof Expr.Unary unary && unary.operator() == Operator.LOGICAL_NOT) {
            Truth operand = of(unary.operand());
            return operand == UNKNOWN ? UNKNOWN : operand == TRUE ? FALSE : TRUE;
        }
        Truth decisive = decisiveFor(condition);
        if (decisive == UNKNOWN) {
            return UNKNOWN;
        }
        Truth left = of(((Expr.Binary) condition).left());
        Truth right = of(((Expr.Binary) condition).right());
        return left == decisive || right == decisive ? decisive : left == right ? left : UNKNOWN;
    }

    /** The truth of an operand that settles {@code &&} or {@code ||}; unknown for any other expression. */
    static Truth decisiveFor(Expr expr) {
        if (!(expr instanceof Expr.Binary binary)) {
            return UNKNOWN;
        }
        return binary.operator() == Operator.LOGICAL_AND
                ? FALSE
                : binary.operator() == Operator.LOGICAL_OR ? TRUE : UNKNOWN;
    }
}
