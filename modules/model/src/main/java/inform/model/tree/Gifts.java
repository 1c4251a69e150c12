package inform.model.tree;

import inform.model.GameObject;
import inform.model.Value;
import java.util.ArrayList;
import java.util.List;

/** Takes apart the operand of a {@code give} in which an object and its first attribute were read as one expression. */
final class Gifts {
    private Gifts() {}

    static Stmt.Give withoutCallOfObject(Stmt.Give give) {
        Expr first = give.object();
        while (!callsObject(first)) {
            if (first instanceof Expr.Binary binary) {
                first = binary.left();
            } else if (first instanceof Expr.Call call) {
                first = call.routine();
            } else if (first instanceof Expr.Send send) {
                first = send.receiver();
            } else {
                return give;
            }
        }
        List<Stmt.Gift> gifts = new ArrayList<>(give.gifts());
        gifts.add(0, new Stmt.Gift(withoutObject(give.object()), true));
        return new Stmt.Give(((Expr.Call) first).routine(), gifts, give.position());
    }

    private static boolean callsObject(Expr expr) {
        return expr instanceof Expr.Call call
                && call.arguments().size() == 1
                && call.routine() instanceof Value callee
                && callee.resolve() instanceof GameObject;
    }

    private static Expr withoutObject(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return new Expr.Binary(binary.operator(), withoutObject(binary.left()), binary.right());
        } else if (expr instanceof Expr.Send send) {
            return new Expr.Send(withoutObject(send.receiver()), send.property(), send.arguments());
        }
        Expr.Call call = (Expr.Call) expr;
        return callsObject(call)
                ? call.arguments().get(0)
                : new Expr.Call(withoutObject(call.routine()), call.arguments());
    }
}
