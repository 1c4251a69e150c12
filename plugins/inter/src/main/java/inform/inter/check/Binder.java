package inform.inter.check;

import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import java.util.ArrayList;
import java.util.List;

/** Enters every symbol in its package, so that a name may be used before its line, and checks where lines stand. */
final class Binder {
    private final Header header;
    private final Diagnostics diagnostics;
    private final List<Declaration> declarations = new ArrayList<>();
    private final List<Placed> lines = new ArrayList<>();

    Binder(Header header, Diagnostics diagnostics) {
        this.header = header;
        this.diagnostics = diagnostics;
    }

    List<Declaration> declarations() {
        return declarations;
    }

    /** The lines of data packages, without those that are out of place or repeat a name. */
    List<Placed> lines() {
        return lines;
    }

    void bind(List<Node> top) {
        Scope scope = new Scope();
        for (Node node : top) {
            bind(node, scope, node.is(Construct.PACKAGE) ? Construct.Place.DATA : Construct.Place.TOP);
        }
    }

    private void bind(Node node, Scope scope, Construct.Place place) {
        Construct.Place allowed = node.construct().place();
        if (allowed != place && (allowed != Construct.Place.PACKAGE || place == Construct.Place.TOP)) {
            diagnostics.report(
                    Problem.INTER_CONTEXT,
                    node.position(),
                    "\"" + node.construct().keyword() + "\" belongs " + describe(allowed));
            return;
        }
        if (definesSymbol(node) && !declare(node, scope)) {
            return;
        }
        if (place == Construct.Place.DATA) {
            lines.add(new Placed(node, scope));
        }
        if (node.is(Construct.PROVENANCE)) {
            header.applyProvenance(node);
        }
        Scope inner = node.is(Construct.PACKAGE) ? scope.inside(node) : scope;
        for (Node child : node.children()) {
            bind(child, inner, node.isFunction() ? Construct.Place.CODE : place);
        }
    }

    private boolean declare(Node node, Scope scope) {
        Declaration declaration = new Declaration(node, scope);
        Declaration earlier = scope.declare(declaration);
        if (earlier == null) {
            declarations.add(declaration);
            return true;
        }
        diagnostics.report(
                Problem.DUPLICATE_NAME,
                node.position(),
                "The symbol \"" + node.name() + "\" already exists",
                new Note(earlier.node().position(), "first defined here"));
        return false;
    }

    private static boolean definesSymbol(Node node) {
        return switch (node.construct()) {
            case PACKAGE, TYPENAME, CONSTANT, VARIABLE, INSTANCE, PROPERTY, PLUG, SOCKET, SYMBOL, LOCAL, LABEL -> true;
            default -> false;
        };
    }

    private static String describe(Construct.Place place) {
        return switch (place) {
            case TOP -> "outside all packages";
            case DATA -> "in a package that is not a function";
            case CODE -> "in a _code package";
            case PACKAGE -> "in a package";
        };
    }
}
