package inform.emit.debug;

import inform.model.Value;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.model.tree.Stmt;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes routine trees apart. */
final class Trees {
    private Trees() {}

    /** The statements directly inside this one. */
    static List<Stmt> within(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            return block.statements();
        } else if (statement instanceof Stmt.If choice) {
            Stmt otherwise = choice.otherwise();
            return otherwise == null ? List.of(choice.then()) : List.of(choice.then(), otherwise);
        } else if (statement instanceof Stmt.Loop loop) {
            return List.of(loop.body());
        } else if (statement instanceof Stmt.DoUntil loop) {
            return List.of(loop.body());
        } else if (statement instanceof Stmt.ObjectLoop loop) {
            return List.of(loop.body());
        } else if (statement instanceof Stmt.Switch choice) {
            List<Stmt> bodies = new ArrayList<>();
            for (Stmt.Case arm : choice.cases()) {
                bodies.add(arm.body());
            }
            return bodies;
        }
        return List.of();
    }

    /** The expressions directly inside this one. */
    static List<Expr> operands(Expr expression) {
        if (expression instanceof Expr.Unary unary) {
            return List.of(unary.operand());
        } else if (expression instanceof Expr.Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (expression instanceof Expr.SystemCall call) {
            return call.arguments();
        }
        List<Expr> operands = new ArrayList<>();
        if (expression instanceof Expr.Call call) {
            operands.add(call.routine());
            operands.addAll(call.arguments());
        } else if (expression instanceof Expr.Send send) {
            operands.add(send.receiver());
            operands.add(send.property());
            operands.addAll(send.arguments());
        }
        return operands;
    }

    /** The terms of a chain such as {@code a or b or c}. */
    static List<Expr> split(Expr expression, Operator operator) {
        List<Expr> terms = new ArrayList<>();
        Deque<Expr> pending = new ArrayDeque<>();
        pending.push(expression);
        while (!pending.isEmpty()) {
            Expr next = pending.pop();
            if (next instanceof Expr.Binary binary && binary.operator() == operator) {
                pending.push(binary.right());
                pending.push(binary.left());
            } else {
                terms.add(next);
            }
        }
        return terms;
    }

    /** What a constant expression stands for; null for any other. */
    static @Nullable Value constant(Expr expression) {
        return expression instanceof Value value ? value.resolve() : null;
    }
}
