package inform.inter.check;

import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The symbols of one package, and the look-up of names and URLs from it. */
public final class Scope {
    /** Links can form a loop; no honest chain is this long. */
    private static final int MAX_LINKS = 100;

    private final @Nullable Scope parent;
    private final Scope top;
    private final Map<String, Declaration> sockets;
    private final Map<String, Declaration> symbols = new LinkedHashMap<>();
    private final Map<Node, Scope> packages = new HashMap<>();

    /** The scope that holds the package {@code main}. */
    Scope() {
        this.parent = null;
        this.top = this;
        this.sockets = new HashMap<>();
    }

    private Scope(Scope parent) {
        this.parent = parent;
        this.top = parent.top;
        this.sockets = parent.sockets;
    }

    /** Adds a symbol, unless its name is taken: then returns the symbol that has the name. */
    @Nullable
    Declaration declare(Declaration declaration) {
        if (declaration.is(Construct.PACKAGE)) {
            packages.put(declaration.node(), new Scope(this));
        }
        Declaration earlier = symbols.putIfAbsent(declaration.name(), declaration);
        boolean isNewSocket = earlier == null && declaration.is(Construct.SOCKET);
        return isNewSocket ? sockets.putIfAbsent(declaration.name(), declaration) : earlier;
    }

    /** The scope of a package that stands in this one. */
    public Scope inside(Node subpackage) {
        return Objects.requireNonNull(packages.get(subpackage));
    }

    /** The symbol that a line of this package defines. */
    public Declaration declaredBy(Node node) {
        return Objects.requireNonNull(symbols.get(node.name()));
    }

    Set<String> names() {
        return symbols.keySet();
    }

    /** What a name that has been checked stands for. */
    public Declaration get(String path) {
        return Objects.requireNonNull(find(path), path);
    }

    /** What a name or URL stands for, past any links. A plug that no socket fits stands for itself. */
    public @Nullable Declaration find(String path) {
        Declaration found = findEntry(path);
        for (int links = 0; found != null && links < MAX_LINKS; links++) {
            if (found.is(Construct.SOCKET) || found.is(Construct.SYMBOL)) {
                found = found.scope().findEntry(((Term.Name) found.node().value()).path());
            } else if (found.is(Construct.PLUG)
                    && sockets.containsKey(found.node().text())) {
                found = sockets.get(found.node().text());
            } else {
                return found;
            }
        }
        return null;
    }

    private @Nullable Declaration findEntry(String path) {
        if (path.startsWith("/")) {
            return top.follow(path);
        }
        Declaration found = null;
        for (Scope scope = this; found == null && scope != null; scope = scope.parent) {
            found = scope.symbols.get(path);
        }
        return found;
    }

    private @Nullable Declaration follow(String url) {
        Scope scope = this;
        int from = 1;
        for (int slash = url.indexOf('/', from); slash >= 0; slash = url.indexOf('/', from)) {
            Declaration step = scope.symbols.get(url.substring(from, slash));
            if (step == null || !step.is(Construct.PACKAGE)) {
                return null;
            }
            scope = scope.inside(step.node());
            from = slash + 1;
        }
        return scope.symbols.get(url.substring(from));
    }
}
