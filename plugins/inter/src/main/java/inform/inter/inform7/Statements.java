package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Primitive;
import inform.inter.check.Scope;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import java.util.ArrayList;
import java.util.List;

/** Rewrites the primitives that mean what Inform 7 makes of them in Inform 6, which is not quite what its manual says. */
final class Statements {
    private static final int LAST_STYLE = 3;

    private Statements() {}

    /** The operands have been rewritten already. */
    static Node rewrite(Primitive primitive, Node line, Scope scope) {
        return switch (primitive) {
            case PRINT, PRINT_NUMBER -> print(primitive, line);
            case FONT -> font(line);
            case STYLE -> style(line);
            case SET_BIT, CLEAR_BIT -> changeBits(primitive == Primitive.SET_BIT, line);
            case TERNARY_SEQUENTIAL -> sequence(line);
            case LOOKUP, LOOKUP_BYTE -> lookup(line, scope);
            case OBJECT_LOOP -> objectLoop(line);
            case SWITCH -> flattened(line);
            default -> line;
        };
    }

    /** Either prints a literal text as a text, and anything else as a number. */
    private static Node print(Primitive written, Node line) {
        Node operand = line.child(0);
        boolean isText = operand.is(Construct.VAL) && operand.value() instanceof Term.Quoted;
        Primitive meant = isText ? Primitive.PRINT : Primitive.PRINT_NUMBER;
        return meant == written ? line : Code.invoke(meant, line, operand);
    }

    /** True is the proportional font. */
    private static Node font(Node line) {
        Node isFixed = line.child(0).value() instanceof Term.Int given
                ? Code.number(given.value() == 0 ? 1 : 0, line)
                : Code.invoke(Primitive.NOT, line, line.child(0));
        return line.withChildren(List.of(isFixed));
    }

    private static Node style(Node line) {
        boolean isKnown =
                line.child(0).value() instanceof Term.Int given && given.value() > 0 && given.value() <= LAST_STYLE;
        return isKnown ? line : line.withChildren(List.of(Code.number(0, line)));
    }

    /** The place is located twice, which needs no spare local variable. */
    private static Node changeBits(boolean set, Node line) {
        Node place = Code.referent(line.child(0));
        Node old = place.is(Construct.REF) ? Code.value(place.value(), place) : place;
        Node changed = set
                ? Code.invoke(Primitive.BITWISE_OR, line, old, line.child(1))
                : Code.invoke(
                        Primitive.BITWISE_AND, line, old, Code.invoke(Primitive.BITWISE_NOT, line, line.child(1)));
        return Code.invoke(Primitive.STORE, line, line.child(0), changed);
    }

    /** A variable that ends a sequence is read at once, since the next sequence in the expression may reuse it. */
    private static Node sequence(Node line) {
        Node result = Code.invoke(Primitive.PLUS, line, line.child(2), Code.number(0, line));
        return line.withChildren(List.of(line.child(0), line.child(1), result));
    }

    /** Strict mode does not know the bounds of an array that is reached through another name. */
    private static Node lookup(Node line, Scope scope) {
        Declaration base = Code.symbolOf(line.child(0), scope);
        if (base == null || !base.is(Construct.CONSTANT) || !(base.node().value() instanceof Term.Name)) {
            return line;
        }
        Node cast = new Node(Construct.CAST, line.position(), "unchecked").withType("unchecked");
        return line.withChildren(List.of(cast.withChildren(List.of(line.child(0))), line.child(1)));
    }

    /** With {@code !in} for its condition it ignores the kind, and walks the tree if the parent is simply named. */
    private static Node objectLoop(Node line) {
        Node condition = line.child(2);
        if (Primitive.of(condition) != Primitive.IN) {
            return line;
        }
        return condition.child(1).is(Construct.VAL)
                ? Code.invoke(Primitive.OBJECT_LOOP_IN, line, line.child(0), condition.child(1), line.child(3))
                : Code.invoke(Primitive.OBJECT_LOOP_ALL, line, line.child(0), condition, line.child(3));
    }

    /** A case runs until the next one begins, however deep that is in its code. */
    private static Node flattened(Node line) {
        List<Node> cases = new ArrayList<>();
        gatherCases(line.child(1), cases);
        line.child(1).withChildren(cases);
        return line;
    }

    private static void gatherCases(Node code, List<Node> cases) {
        for (Node line : code.children()) {
            Primitive primitive = Primitive.of(line);
            if (primitive == Primitive.CASE || primitive == Primitive.DEFAULT) {
                List<Node> operands = new ArrayList<>(line.children());
                Node body = operands.remove(operands.size() - 1);
                operands.add(Code.block(body, new ArrayList<>()));
                cases.add(line.withChildren(operands));
                gatherCases(body, cases);
            } else if (line.is(Construct.CODE)) {
                gatherCases(line, cases);
            } else if (!cases.isEmpty()) {
                List<Node> operands = cases.get(cases.size() - 1).children();
                operands.get(operands.size() - 1).children().add(line);
            }
        }
    }
}
