package inform.model;

import inform.model.tree.Expr;

/**
 * A leaf of an expression tree, and equally an operand of an IR instruction.
 *
 * <p>This and its two branches are classes rather than interfaces because every stage tests for them constantly, and
 * the JVM tests for a class in one step but searches for an interface.
 */
public abstract sealed class Operand implements Expr permits Value, Variable {
    Operand() {}
}
