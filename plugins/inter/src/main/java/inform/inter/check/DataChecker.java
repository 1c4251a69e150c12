package inform.inter.check;

import inform.inter.syntax.Annotation;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Splat;
import inform.inter.syntax.Term;
import inform.source.Diagnostics;
import inform.source.Problem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the lines of data packages: their values, and the rules on instances and properties. */
final class DataChecker {

    private final Values values;
    private final Types types;
    private final Diagnostics diagnostics;
    private final Set<Holding> permissions = new HashSet<>();
    private final Set<Holding> assignments = new HashSet<>();
    private final Map<Numbering, Node> numbers = new HashMap<>();
    private boolean hasConditions;

    private record Holding(Declaration owner, Declaration property) {}

    private record Numbering(Declaration family, long number) {}

    DataChecker(Values values, Types types, Diagnostics diagnostics) {
        this.values = values;
        this.types = types;
        this.diagnostics = diagnostics;
    }

    void check(List<Placed> lines) {
        for (Placed line : lines) {
            hasConditions |= Splat.isConditional(line.node());
            if (line.node().is(Construct.PERMISSION)) {
                checkPermission(line.node(), line.scope());
            }
        }
        for (Placed line : lines) {
            // Most of Inform 7's lines are metadata for its index.
            if (!(values.isInform7() && line.node().name().startsWith("^"))) {
                check(line);
            }
        }
        new Cycles(diagnostics).check(lines);
    }

    private void check(Placed line) {
        Node node = line.node();
        Scope scope = line.scope();
        switch (node.construct()) {
            case CONSTANT, VARIABLE ->
                values.check(node.value(), line.declaration().type(), node, scope);
            case INSTANCE -> checkInstance(line.declaration());
            case PROPERTY_VALUE -> checkPropertyValue(node, scope);
            case DEFAULT_VALUE -> values.check(node.value(), types.ofMarker(node.name(), node, scope), node, scope);
            case APPEND -> ownerNamed(node.name(), node, scope);
            case SOCKET, SYMBOL, PLUG -> {
                if (node.value() instanceof Term.Name target) {
                    values.find(target.path(), node, scope);
                }
            }
            case INSERT -> checkInsert(node);
            default -> {}
        }
        for (Term annotation : node.annotations().values()) {
            values.check(annotation, Type.UNCHECKED, node, scope);
        }
    }

    private void checkInsert(Node node) {
        if (!values.isInform7()
                && !node.words().isEmpty()
                && !node.words().get(0).equals("\"\"")) {
            diagnostics.report(
                    Problem.SYNTAX,
                    node.position(),
                    "An insertion cannot replace a definition: there are no kits here to hold one");
        }
    }

    private void checkInstance(Declaration instance) {
        Node node = instance.node();
        if (node.value() == Term.Undefined.VALUE || instance.type().enumeration() == null) {
            return;
        }
        if (!(node.value() instanceof Term.Int number) || number.value() < 0) {
            fault(node, "The value of an instance must be a number that is not negative");
            return;
        }
        if (values.isInform7() || instance.type().root().node().has(Annotation.OBJECT)) {
            return; // Inform numbers the objects of each subtype afresh.
        }
        Node rival = numbers.putIfAbsent(new Numbering(instance.type().root(), number.value()), node);
        // Conditional compilation may leave only one of the two.
        if (rival != null && !hasConditions) {
            fault(node, "\"" + rival.name() + "\" has the value " + number.value() + " already");
        }
    }

    private void checkPermission(Node node, Scope scope) {
        Holding holding = holdingOf(node, scope);
        if (holding != null && !values.isInform7() && !permissions.add(holding)) {
            duplicate(node, "\"" + holding.owner.name() + "\" already has permission for \"" + node.name() + "\"");
        }
        values.check(node.value(), Type.UNCHECKED, node, scope);
    }

    private void checkPropertyValue(Node node, Scope scope) {
        Holding holding = holdingOf(node, scope);
        if (holding == null) {
            return;
        }
        // Several of Inform 7's properties may be one, and share their permissions.
        if (!values.isInform7()) {
            checkAssignment(holding, node);
        }
        values.check(node.value(), holding.property.type(), node, scope);
    }

    private void checkAssignment(Holding holding, Node node) {
        if (!isPermitted(holding)) {
            fault(node, "\"" + holding.owner.name() + "\" has no permission for \"" + node.name() + "\"");
        } else if (!assignments.add(holding) && !hasConditions) {
            duplicate(node, "\"" + holding.owner.name() + "\" already has a value for \"" + node.name() + "\"");
        }
    }

    private boolean isPermitted(Holding holding) {
        for (Type type = holding.owner.type(); type != null; type = type.parent()) {
            if (permissions.contains(new Holding(Objects.requireNonNull(type.enumeration()), holding.property))) {
                return true;
            }
        }
        return permissions.contains(holding);
    }

    private @Nullable Holding holdingOf(Node node, Scope scope) {
        Declaration owner = ownerNamed(node.words().get(0), node, scope);
        Declaration property = values.find(node.name(), node, scope);
        if (property != null && !property.is(Construct.PROPERTY) && !property.is(Construct.PLUG)) {
            fault(node, "\"" + node.name() + "\" is not a property");
            return null;
        }
        return owner == null || property == null ? null : new Holding(owner, property);
    }

    private @Nullable Declaration ownerNamed(String path, Node node, Scope scope) {
        Declaration owner = values.find(path, node, scope);
        if (owner != null && !owner.canOwnProperties()) {
            // An instance without an enumerated type has been reported at its own line.
            if (!owner.is(Construct.INSTANCE)) {
                fault(node, "\"" + path + "\" is neither an instance nor an enumerated type, so it has no properties");
            }
            return null;
        }
        return owner == null ? null : owner.original();
    }

    private void duplicate(Node node, String message) {
        diagnostics.report(Problem.DUPLICATE_NAME, node.position(), message);
    }

    private void fault(Node node, String message) {
        diagnostics.report(Problem.INTER_TYPE, node.position(), message);
    }
}
