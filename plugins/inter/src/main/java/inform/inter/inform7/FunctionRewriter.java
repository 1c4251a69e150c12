package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.check.Primitive;
import inform.inter.check.Scope;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks the code of functions, and hands each line that needs rewriting to what knows how. */
final class FunctionRewriter {
    private final Variables variables;
    private final Actions actions;
    private final Hooks hooks;
    private final @Nullable PropertyCode properties;

    /** The kits of 10.2 have their own function for {@code !random}. */
    private final @Nullable String random;

    FunctionRewriter(
            Contents contents, Variables variables, Actions actions, Hooks hooks, @Nullable PropertyCode properties) {
        this.variables = variables;
        this.actions = actions;
        this.hooks = hooks;
        this.properties = properties;
        Declaration own = contents.find("random");
        this.random = own != null && own.node().isFunction() ? own.url() : null;
    }

    void rewrite(Placed function) {
        Node node = function.node();
        List<Node> parts = new ArrayList<>();
        List<Node> statements = new ArrayList<>();
        Node opening = hooks.openingOf(node);
        if (opening != null) {
            statements.add(opening);
        }
        for (Node part : node.children()) {
            if (part.is(Construct.CODE)) {
                statements.addAll(
                        rewrite(part, false, function.scope().inside(node)).children());
            } else {
                parts.add(part);
            }
        }
        // Even one with no code returns true.
        parts.add(Code.block(node, statements));
        node.withChildren(parts);
    }

    private Node rewrite(Node line, boolean isStatement, Scope scope) {
        return switch (line.construct()) {
            case VAL, REF -> leaf(line, scope);
            case INV -> invocation(line, isStatement, scope);
            case CAST -> rewrite(line.child(0), false, scope);
            case SPLAT -> line.withValue(Literals.withNames(line.text(), scope));
            default -> withOperandsRewritten(line, 0, scope);
        };
    }

    private Node withOperandsRewritten(Node line, int first, Scope scope) {
        List<Node> operands = line.children();
        for (int index = first; index < operands.size(); index++) {
            operands.set(index, rewrite(operands.get(index), line.is(Construct.CODE), scope));
        }
        return line;
    }

    private Node leaf(Node line, Scope scope) {
        if (!(line.value() instanceof Term.Name name)) {
            return line.withValue(Literals.respell(line.value()));
        }
        Declaration symbol = scope.get(name.path());
        actions.noteUse(symbol);
        Node entry = variables.entryFor(symbol, line);
        return entry == null ? line : line.is(Construct.REF) ? Code.reference(entry) : entry;
    }

    private Node invocation(Node line, boolean isStatement, Scope scope) {
        Primitive primitive = Primitive.of(line);
        if (primitive == null) {
            return call(withOperandsRewritten(line, 0, scope), scope);
        }
        if (properties != null && changesProperty(primitive, line)) {
            Node place = withOperandsRewritten(Code.referent(line.child(0)), 0, scope);
            withOperandsRewritten(line, 1, scope);
            Node change = properties.change(primitive, line, place, isStatement, scope);
            return change == line ? Statements.rewrite(primitive, line, scope) : change;
        }
        withOperandsRewritten(line, 0, scope);
        if (properties != null && primitive.isPropertyAccess()) {
            return properties.read(primitive, line, scope);
        } else if (properties != null && primitive == Primitive.MESSAGE) {
            return properties.message(line, scope);
        } else if (random != null && primitive == Primitive.RANDOM) {
            return new Node(Construct.INV, line.position(), random).withChildren(line.children());
        }
        return Statements.rewrite(primitive, line, scope);
    }

    private static boolean changesProperty(Primitive primitive, Node line) {
        return primitive.changesStorage()
                && line.child(0).is(Construct.REFERENCE)
                && Primitive.of(Code.referent(line.child(0))) == Primitive.PROPERTY_VALUE;
    }

    private Node call(Node line, Scope scope) {
        if (line.name().equals("@aread")
                && line.children().size() == 2
                && line.child(0).is(Construct.VAL)
                && line.child(1).is(Construct.VAL)) {
            // The opcode has a result, which the kits give it nowhere to put.
            return Code.invoke(Primitive.READ, line, line.children());
        }
        Declaration callee = scope.find(line.name());
        Node entry = callee == null ? null : variables.entryFor(callee, line);
        if (entry == null) {
            return line;
        }
        List<Node> operands = new ArrayList<>(line.children());
        operands.add(0, entry);
        return Code.invoke(Primitive.INDIRECT, line, operands);
    }
}
