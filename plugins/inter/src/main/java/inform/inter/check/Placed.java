package inform.inter.check;

import inform.inter.syntax.Node;
import org.jspecify.annotations.Nullable;

/** A line of a data package, with that package's symbols. */
public record Placed(Node node, Scope scope) {
    /** The symbol that the line defines. */
    public Declaration declaration() {
        return scope.declaredBy(node);
    }

    /** The instance or type that a permission or a property value is for. */
    public Declaration owner() {
        return scope.get(node.words().get(0)).original();
    }

    /** The symbol that the line names without defining it: a property, say. */
    public Declaration subject() {
        return scope.get(node.name()).original();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Placed that && node == that.node;
    }

    @Override
    public int hashCode() {
        return node.hashCode();
    }
}
