package inform.model.tree;

import inform.model.Operand;
import java.util.List;

/** An expression. Operands and arguments are evaluated from right to left, and plain variables are read last. */
public sealed interface Expr permits Operand, Expr.Unary, Expr.Binary, Expr.Call, Expr.Send, Expr.SystemCall {
    /** A prefix or postfix operator. */
    record Unary(Operator operator, Expr operand) implements Expr {}

    /** An infix operator. */
    record Binary(Operator operator, Expr left, Expr right) implements Expr {}

    /** {@code routine(arguments)}. */
    record Call(Expr routine, List<Expr> arguments) implements Expr {}

    /** {@code receiver.property(arguments)}. */
    record Send(Expr receiver, Expr property, List<Expr> arguments) implements Expr {}

    /** A call of a built-in function. */
    record SystemCall(SystemFunction function, List<Expr> arguments) implements Expr {}
}
