package inform.inter.check;

import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.source.Diagnostics;
import inform.source.Problem;
import inform.source.Suggestions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that a value names only what exists, and fits the type that is wanted of it. */
final class Values {
    private final Dialect dialect;
    private final Diagnostics diagnostics;

    Values(Dialect dialect, Diagnostics diagnostics) {
        this.dialect = dialect;
        this.diagnostics = diagnostics;
    }

    boolean isInform7() {
        return dialect == Dialect.INFORM_7;
    }

    /** Null, after an error, if there is no such symbol. */
    @Nullable
    Declaration find(String path, Node node, Scope scope) {
        Declaration found = scope.find(path);
        if (found == null) {
            diagnostics.report(
                    Problem.UNDEFINED_NAME,
                    node.position(),
                    "There is no symbol \"" + path + "\"" + (path.startsWith("/") ? "" : " in this package"),
                    Suggestions.didYouMean(path, scope.names()));
        }
        return found;
    }

    void check(Term term, Type declared, Node node, Scope scope) {
        // Inform 7's types describe its own kinds, not what holds them: an array may be marked as an object.
        Type wanted = isInform7() ? Type.UNCHECKED : declared;
        if (term instanceof Term.Int number && !wanted.holds(number.value())) {
            fault(node, "The value " + number.spelling() + " is out of range for " + wanted);
        } else if (term instanceof Term.Name name) {
            checkSymbol(name.path(), wanted, node, scope);
        } else if (term instanceof Term.Extent extent) {
            check(extent.size(), Type.UNCHECKED, node, scope);
        } else if (term instanceof Term.Braced braced) {
            checkItems(braced, wanted, node, scope);
        }
    }

    private void checkSymbol(String path, Type wanted, Node node, Scope scope) {
        Declaration symbol = find(path, node, scope);
        if (symbol == null) {
            return;
        }
        boolean inMetadata = node.is(Construct.CONSTANT) && node.name().startsWith("^");
        boolean inCode = node.construct().place() == Construct.Place.CODE;
        if (symbol.isMetadata() && !inMetadata) {
            fault(node, "\"" + path + "\" is metadata, which is not a value");
        } else if (symbol.is(Construct.LABEL)) {
            fault(node, "\"" + path + "\" is a label, which is not a value");
        } else if (symbol.is(Construct.PACKAGE) && !symbol.node().isFunction() && !inMetadata) {
            fault(node, "\"" + path + "\" is a package but not a function, so it is not a value");
        } else if (symbol.is(Construct.LOCAL) && (symbol.scope() != scope || !inCode)) {
            fault(node, "\"" + path + "\" is a local variable of another function");
        } else if (hasItsType(symbol) && !symbol.type().conformsTo(wanted)) {
            fault(node, "\"" + path + "\" has type " + symbol.type() + ", where " + wanted + " is wanted");
        }
    }

    /** A typename or a property is only a number that identifies it. */
    private static boolean hasItsType(Declaration symbol) {
        return !symbol.is(Construct.TYPENAME) && !symbol.is(Construct.PROPERTY);
    }

    private void checkItems(Term.Braced braced, Type wanted, Node node, Scope scope) {
        List<Term> items = braced.items();
        boolean isStruct = wanted.constructor() == Type.Constructor.STRUCT;
        if (isStruct && items.size() != wanted.operands().size()) {
            fault(node, wanted + " has " + wanted.operands().size() + " field(s), not " + items.size());
            return;
        }
        for (int index = 0; index < items.size(); index++) {
            Type entry = Type.UNCHECKED;
            if (!braced.form().isCalculated() && (isStruct || isList(wanted))) {
                entry = wanted.operands().get(isStruct ? index : 0);
            }
            check(items.get(index), entry, node, scope);
        }
    }

    /** The entries of a table are columns, and those of a rulebook are rules, whatever it is "of". */
    private static boolean isList(Type type) {
        return type.constructor() == Type.Constructor.LIST || type.constructor() == Type.Constructor.COLUMN;
    }

    private void fault(Node node, String message) {
        diagnostics.report(Problem.INTER_TYPE, node.position(), message);
    }
}
