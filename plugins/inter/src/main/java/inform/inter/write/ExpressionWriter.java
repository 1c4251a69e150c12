package inform.inter.write;

import inform.inter.check.Counterparts;
import inform.inter.check.Primitive;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Notes;
import inform.inter.syntax.Spelling;
import inform.model.ForwardReference;
import inform.model.Local;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.Value;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.model.tree.SystemFunction;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the expressions of one routine. */
final class ExpressionWriter {
    private static final Map<Operator, Primitive> OPERATORS = Output.inverse(Counterparts.OPERATORS);
    private static final Map<SystemFunction, Primitive> FUNCTIONS = Output.inverse(Counterparts.FUNCTIONS);

    private final List<String> locals;
    private final Inventory inventory;
    private final Literals literals;
    private final Output out;

    ExpressionWriter(List<String> locals, Inventory inventory, Literals literals, Output out) {
        this.locals = locals;
        this.inventory = inventory;
        this.literals = literals;
        this.out = out;
    }

    void declareLocals() {
        for (String name : locals) {
            String spelled = localName(name);
            String translation = spelled.equals(name) ? null : Spelling.quoted(name);
            out.line("local " + spelled, new Notes().value(Annotation.TRANSLATION, translation));
        }
    }

    /** {@code undef} would be read as a value. No other local can differ from this one only in case. */
    private static String localName(String name) {
        return name.equals("undef") ? "Undef" : name;
    }

    void value(Expr written) {
        Expr expr = inventory.standardForms.of(written);
        if (expr instanceof Operand operand) {
            out.line("val " + spelling(operand));
        } else if (expr instanceof Expr.Binary binary) {
            binary(binary);
        } else if (expr instanceof Expr.Unary unary) {
            out.invoke(primitiveFor(unary.operator()), 1);
            operand(unary.operand(), unary.operator().isIncrementOrDecrement());
            out.close();
        } else if (expr instanceof Expr.Call call) {
            call(call);
        } else if (expr instanceof Expr.Send send) {
            invoke(Primitive.MESSAGE, List.of(send.receiver(), send.property()), send.arguments());
        } else {
            systemCall((Expr.SystemCall) expr);
        }
    }

    private void systemCall(Expr.SystemCall call) {
        List<Expr> arguments = call.arguments();
        if (call.function() == SystemFunction.GLK && inventory.find("glk") == null) {
            out.open("inv " + inventory.names.url("glk"));
            arguments.forEach(this::value);
            out.close();
        } else {
            invoke(Objects.requireNonNull(FUNCTIONS.get(call.function())), List.of(), arguments);
        }
    }

    void place(Expr expr) {
        if (expr instanceof Operand variable) {
            out.line("ref " + spelling(variable));
        } else {
            out.open("reference");
            value(expr);
            out.close();
        }
    }

    private String spelling(Operand operand) {
        return operand instanceof Local local ? localName(locals.get(local.index())) : literals.of(operand);
    }

    private void operand(Expr expr, boolean isPlace) {
        if (isPlace) {
            place(expr);
        } else {
            value(expr);
        }
    }

    private static Primitive primitiveFor(Operator operator) {
        return Objects.requireNonNull(OPERATORS.get(operator), operator.name());
    }

    private void binary(Expr.Binary binary) {
        if (binary.operator() == Operator.HAS && StandardForms.namesAttributes(binary.right())) {
            attribute(binary.left(), binary.right());
            return;
        }
        Primitive primitive = primitiveFor(binary.operator());
        out.invoke(primitive, 2);
        if (primitive.isPropertyAccess()) {
            out.line("val " + inventory.names.urlOf(inventory.objectKind));
            value(binary.left());
            // Inter would test an attribute that is named here, where Inform 6 takes its number for a property's.
            Expr property = binary.right();
            keepingForward(
                    property instanceof Symbol name && name.kind() == Symbol.Kind.ATTRIBUTE
                            ? name.resolve()
                            : property);
        } else if (primitive == Primitive.LOOKUP || primitive == Primitive.LOOKUP_BYTE) {
            keepingForward(binary.left());
            value(binary.right());
        } else {
            operand(binary.left(), primitive == Primitive.STORE);
            value(binary.right());
        }
        out.close();
    }

    /** To Inter an attribute is a property, whose value is true or false. */
    void attribute(Expr owner, Expr attribute) {
        out.invoke(Primitive.PROPERTY_VALUE, 3);
        out.line("val " + inventory.names.urlOf(inventory.objectKind));
        value(owner);
        value(attribute);
        out.close();
    }

    /** Strict mode checks an array or a property differently if it is named before its definition. A cast says so. */
    private void keepingForward(Expr expr) {
        Expr meaning = expr;
        while (meaning instanceof Symbol symbol) {
            meaning = symbol.meaning();
        }
        if (meaning instanceof ForwardReference forward && forward.symbol().kind() != Symbol.Kind.INDIVIDUAL_PROPERTY) {
            out.open("cast unchecked <- unchecked");
            value(expr);
            out.close();
        } else {
            value(expr);
        }
    }

    private void call(Expr.Call call) {
        if (call.routine() instanceof Value callee && callee.resolve() instanceof Routine routine) {
            out.open("inv " + literals.of(routine));
            call.arguments().forEach(this::value);
            out.close();
        } else {
            invoke(Primitive.INDIRECT, List.of(call.routine()), call.arguments());
        }
    }

    private void invoke(Primitive primitive, List<Expr> first, List<Expr> rest) {
        out.invoke(primitive, first.size() + rest.size());
        first.forEach(this::value);
        rest.forEach(this::value);
        out.close();
    }
}
