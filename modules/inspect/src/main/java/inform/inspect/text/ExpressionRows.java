package inform.inspect.text;

import inform.ir.CodePrinter;
import inform.model.ForwardReference;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Symbol;
import inform.model.tree.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Lays out expression trees, with each operand below its operator. */
public final class ExpressionRows {
    /** How much is said of a leaf. */
    public enum Detail {
        NAMES,
        KINDS,
        /** The kinds, and what each name stands for so far. */
        MEANINGS
    }

    private final List<Row> rows;
    private final List<String> locals;
    private final Detail detail;

    /** Prepares to add to {@code rows}, for a routine that has these local variables. */
    public ExpressionRows(List<Row> rows, List<String> locals, Detail detail) {
        this.rows = rows;
        this.locals = locals;
        this.detail = detail;
    }

    /** Adds a tree. Its nodes have no positions of their own, so all get this one. */
    public void add(Expr expr, int depth, int position) {
        List<Expr> children = new ArrayList<>();
        rows.add(new Row(depth, label(expr, children), position));
        for (Expr child : children) {
            add(child, depth + 1, position);
        }
    }

    private String label(Expr expr, List<Expr> children) {
        if (expr instanceof Expr.Unary unary) {
            children.add(unary.operand());
            return unary.operator().spelling() + " (" + Words.of(unary.operator()) + ")";
        } else if (expr instanceof Expr.Binary binary) {
            Collections.addAll(children, binary.left(), binary.right());
            return binary.operator().spelling();
        } else if (expr instanceof Expr.Call call) {
            children.add(call.routine());
            children.addAll(call.arguments());
            return "call";
        } else if (expr instanceof Expr.Send send) {
            Collections.addAll(children, send.receiver(), send.property());
            children.addAll(send.arguments());
            return "send";
        } else if (expr instanceof Expr.SystemCall call) {
            children.addAll(call.arguments());
            return Words.of(call.function()) + "()";
        }
        return leaf((Operand) expr);
    }

    private String leaf(Operand operand) {
        String name = CodePrinter.format(operand, locals);
        if (detail == Detail.NAMES) {
            return name;
        }
        Operand named = operand instanceof ForwardReference reference ? reference.symbol() : operand;
        String meaning = detail == Detail.MEANINGS
                        && named instanceof Symbol symbol
                        && symbol.isDefined()
                        && !symbol.meaning().toString().equalsIgnoreCase(name)
                ? " = " + symbol.meaning()
                : "";
        return name + " (" + kindOf(named) + meaning + ")";
    }

    private static String kindOf(Operand operand) {
        if (operand instanceof Symbol symbol) {
            return symbol.isDefined() ? Words.of(symbol.kind()) : "not yet defined";
        } else if (operand instanceof Numeral) {
            return "number";
        }
        return operand.getClass()
                .getSimpleName()
                .replaceAll("(?<=.)(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT);
    }
}
