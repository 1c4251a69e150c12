package inform.inter.check;

import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import org.jspecify.annotations.Nullable;

/** A symbol: the line that defines it, and the package that it is in. */
public final class Declaration {
    private final Node node;
    private final Scope scope;
    private Type type = Type.UNCHECKED;
    private @Nullable Scope inside;
    private @Nullable Declaration replacement;

    Declaration(Node node, Scope scope) {
        this.node = node;
        this.scope = scope;
    }

    public Node node() {
        return node;
    }

    public Scope scope() {
        return scope;
    }

    public String name() {
        return node.name();
    }

    public boolean is(Construct construct) {
        return node.is(construct);
    }

    /** The type of its value; for a typename, the type that it names. */
    public Type type() {
        return type;
    }

    void setType(Type resolved) {
        type = resolved;
    }

    public String url() {
        return scope.url() + "/" + name();
    }

    /** The symbols of the package that it is; null if it is not one. */
    @Nullable
    Scope inside() {
        if (inside == null && is(Construct.PACKAGE)) {
            inside = new Scope(this);
        }
        return inside;
    }

    /** Makes its name stand for another symbol from now on. */
    public void replaceWith(Declaration other) {
        replacement = other;
    }

    @Nullable
    Declaration replacement() {
        return replacement;
    }

    public boolean isMetadata() {
        return name().startsWith("^");
    }

    /** Whether it is an instance or an enumerated type, which are what can have properties. */
    public boolean canOwnProperties() {
        return (is(Construct.INSTANCE) || is(Construct.TYPENAME)) && type.enumeration() != null;
    }

    /** Itself, unless it is only another name for an enumeration. */
    public Declaration original() {
        Declaration enumeration = type.enumeration();
        return is(Construct.TYPENAME) && enumeration != null ? enumeration : this;
    }
}
