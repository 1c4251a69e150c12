package inform.ir.lowering;

import inform.ir.CodeBuilder;
import inform.ir.Op;
import inform.model.Numeral;
import inform.model.Stack;
import inform.model.Variable;
import inform.model.tree.Operator;

/** The four forms of {@code ++} and {@code --}. */
enum Step {
    PRE_INCREMENT(Op.ADD, true, "IB__Pr"),
    POST_INCREMENT(Op.ADD, false, "IA__Pr"),
    PRE_DECREMENT(Op.SUBTRACT, true, "DB__Pr"),
    POST_DECREMENT(Op.SUBTRACT, false, "DA__Pr");

    private final Op op;
    private final boolean prefix;
    private final String propertyRoutine;

    Step(Op op, boolean prefix, String propertyRoutine) {
        this.op = op;
        this.prefix = prefix;
        this.propertyRoutine = propertyRoutine;
    }

    static Step of(Operator operator) {
        return switch (operator) {
            case PRE_INCREMENT -> PRE_INCREMENT;
            case POST_INCREMENT -> POST_INCREMENT;
            case PRE_DECREMENT -> PRE_DECREMENT;
            default -> POST_DECREMENT;
        };
    }

    /** Whether the expression's value is the new one. */
    boolean isPrefix() {
        return prefix;
    }

    /** The veneer routine that does this to a property. */
    String propertyRoutine() {
        return propertyRoutine;
    }

    void apply(Variable variable, CodeBuilder out) {
        out.compute(op, variable, variable, Numeral.ONE);
    }

    /** Steps a variable and, if {@code wanted}, pushes the expression's value. */
    void applyAndPush(Variable variable, boolean wanted, CodeBuilder out) {
        if (wanted && !prefix) {
            out.copy(variable, Stack.TOP);
        }
        apply(variable, out);
        if (wanted && prefix) {
            out.copy(variable, Stack.TOP);
        }
    }
}
