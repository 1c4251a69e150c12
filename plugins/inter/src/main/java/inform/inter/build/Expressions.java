package inform.inter.build;

import inform.inter.check.Counterparts;
import inform.inter.check.Declaration;
import inform.inter.check.Primitive;
import inform.inter.check.Scope;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.ir.Op;
import inform.model.DataArray;
import inform.model.ForwardReference;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Symbol;
import inform.model.Value;
import inform.model.Variable;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.model.tree.SystemFunction;
import inform.source.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the trees of the lines that yield a value or a reference. */
final class Expressions {
    private final Site site;
    private final Builders parts;
    private final Frame frame;
    private final Scope scope;
    private final PropertyAccess properties;

    Expressions(Builders parts, Frame frame, Scope scope) {
        this.site = parts.site;
        this.parts = parts;
        this.frame = frame;
        this.scope = scope;
        this.properties = new PropertyAccess(parts, this, scope);
    }

    static boolean invokes(Node line, Primitive primitive) {
        return Primitive.of(line) == primitive;
    }

    /** The items of a list that is built, in any shape, from a primitive that joins two. */
    static List<Node> flatten(Node line, Primitive joiner) {
        List<Node> items = new ArrayList<>();
        Deque<Node> rest = new ArrayDeque<>(List.of(line));
        while (!rest.isEmpty()) {
            Node next = rest.pop();
            if (invokes(next, joiner)) {
                rest.push(next.child(1));
                rest.push(next.child(0));
            } else {
                items.add(next);
            }
        }
        return items;
    }

    static Expr join(Operator operator, List<? extends Expr> items) {
        Expr joined = items.get(0);
        for (Expr item : items.subList(1, items.size())) {
            joined = new Expr.Binary(operator, joined, item);
        }
        return joined;
    }

    Expr value(Node line) {
        return switch (line.construct()) {
            case VAL -> leaf(line);
            case CAST -> cast(line);
            case EVALUATION -> join(Operator.COMMA, values(line.children()));
            case SPLAT -> site.inform.expression(site.piece(line.text(), line), frame.localNames());
            case REF, REFERENCE -> place(line);
            default -> invocation(line);
        };
    }

    List<Expr> values(List<Node> lines) {
        List<Expr> values = new ArrayList<>(lines.size());
        for (Node line : lines) {
            values.add(value(line));
        }
        return values;
    }

    Value constant(Node line) {
        return value(line) instanceof Value value ? value : site.badValue(line, "A constant is needed here");
    }

    /** Somewhere that a value can be stored. */
    Expr place(Node line) {
        Expr place = line.is(Construct.REF) ? leaf(line) : value(line.is(Construct.REFERENCE) ? line.child(0) : line);
        if (place instanceof Variable || place instanceof Expr.Binary entry && isEntry(entry.operator())) {
            return place;
        }
        site.badValue(line, "Nothing can be stored here in this way");
        return site.program.globals().scratch(0);
    }

    private static boolean isEntry(Operator operator) {
        return operator == Operator.WORD_ENTRY || operator == Operator.BYTE_ENTRY || operator == Operator.PROPERTY;
    }

    /** The symbol that a {@code val} names, if it names one. */
    @Nullable
    Declaration symbolOf(Node line) {
        return line.is(Construct.VAL) && line.value() instanceof Term.Name name ? scope.get(name.path()) : null;
    }

    /** The typename that a {@code val} names, if its instances are numbers. */
    @Nullable
    Declaration numberedKind(Node line) {
        Declaration symbol = symbolOf(line);
        return symbol != null && symbol.is(Construct.TYPENAME) && parts.kinds.isOfNumbers(symbol.type())
                ? symbol
                : null;
    }

    PropertyAccess properties() {
        return properties;
    }

    private Expr leaf(Node line) {
        if (line.value() instanceof Term.Glob glob) {
            return site.inform.expression(site.piece(glob.text(), line), frame.localNames());
        }
        Local local = line.value() instanceof Term.Name name ? frame.local(scope.get(name.path())) : null;
        return local != null ? local : parts.terms.operand(line.value(), line, scope);
    }

    /** A name that is cast to {@code unchecked} is no longer known to be an array or a property, but only a number. */
    private Expr cast(Node line) {
        Expr value = value(line.child(0));
        return value instanceof Symbol symbol && "unchecked".equals(line.type())
                ? new ForwardReference(symbol, line.position())
                : value;
    }

    private Expr invocation(Node line) {
        if (!line.name().startsWith("!")) {
            return call(line);
        }
        Primitive primitive = Primitive.named(line.name());
        if (primitive == null || primitive == Primitive.EXTERNAL_CALL) {
            site.report(Problem.UNSUPPORTED, line, "A story file has no way to carry out " + line.name());
            return Numeral.ZERO;
        }
        if (primitive.isPropertyAccess()) {
            return properties.access(primitive, line);
        }
        return switch (primitive) {
            case TERNARY_SEQUENTIAL -> join(Operator.COMMA, values(line.children()));
            case ALTERNATIVE -> join(Operator.OR, values(flatten(line, primitive)));
            case OF_CLASS -> membership(line);
            case INDIRECT, INDIRECT_V -> new Expr.SystemCall(SystemFunction.INDIRECT, arguments(line, 1));
            case MESSAGE -> message(line);
            case RANDOM_ENTRY -> randomEntry(line);
            case GLK -> {
                site.require(Op.GLK, line);
                yield new Expr.SystemCall(SystemFunction.GLK, arguments(line, 0));
            }
            default -> counterpart(primitive, line);
        };
    }

    private Expr counterpart(Primitive primitive, Node line) {
        Expr change = primitive == Primitive.STORE ? properties.attributeChange(line) : null;
        if (change != null) {
            return change;
        }
        List<Expr> operands = values(line.children());
        Operator operator = Counterparts.OPERATORS.get(primitive);
        if (operator == null) {
            return new Expr.SystemCall(Objects.requireNonNull(Counterparts.FUNCTIONS.get(primitive)), operands);
        }
        return operands.size() == 1
                ? Folding.unary(operator, operands.get(0), site.target.wordSize())
                : Folding.binary(operator, operands.get(0), operands.get(1), site.target.wordSize());
    }

    /** Kits reach {@code glk} and {@code indirect} through plugs, as if they were functions. */
    private Expr call(Node line) {
        Declaration callee = scope.get(line.name());
        String wanted = callee.is(Construct.PLUG) ? callee.node().text() : "";
        if (!line.children().isEmpty()
                && !wanted.isEmpty()
                && site.program.symbols().find(wanted) == null) {
            if (wanted.equals("glk") && site.target.supports(Op.GLK)) {
                return new Expr.SystemCall(SystemFunction.GLK, arguments(line, 0));
            } else if (wanted.equals("indirect")) {
                return new Expr.SystemCall(SystemFunction.INDIRECT, arguments(line, 1));
            }
        }
        Local local = frame.local(callee);
        return new Expr.Call(local != null ? local : parts.terms.symbol(callee, line), arguments(line, 0));
    }

    private Expr message(Node line) {
        List<Expr> all = arguments(line, 0);
        return new Expr.Send(all.get(0), all.get(1), all.subList(2, all.size()));
    }

    /** The operands of a call, the first few of which may not be arguments. */
    List<Expr> arguments(Node line, int others) {
        site.checkLimit(line.children().size() - others, site.target.maxArguments(), "arguments in a call", line);
        return values(line.children());
    }

    private Expr randomEntry(Node line) {
        return Terms.known(value(line.child(0))) instanceof DataArray list && list.kind() == DataArray.Kind.WORDS
                ? new Expr.SystemCall(SystemFunction.RANDOM_ENTRY, List.of(list))
                : site.badValue(line, line.name() + " takes the name of a list of words");
    }

    private Expr membership(Node line) {
        Declaration kind = numberedKind(line.child(1));
        if (kind == null) {
            return counterpart(Primitive.OF_CLASS, line);
        }
        List<Symbol> instances = new ArrayList<>();
        for (Declaration instance : parts.kinds.within(kind, Construct.INSTANCE)) {
            instances.add(parts.symbols.of(instance));
        }
        return instances.isEmpty()
                ? new Expr.Binary(Operator.COMMA, value(line.child(0)), Numeral.ZERO)
                : new Expr.Binary(Operator.EQUAL, value(line.child(0)), join(Operator.OR, instances));
    }
}
