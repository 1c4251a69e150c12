package inform.model;

import inform.model.tree.Expr;

/** A leaf of an expression tree, and equally an operand of an IR instruction. */
public sealed interface Operand extends Expr permits Value, Variable {}
