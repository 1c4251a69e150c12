package inform.inter.check;

import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.source.SourceMap;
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

    private final @Nullable Declaration owner;
    private final Shared shared;
    private Map<String, Declaration> symbols = Map.of();

    /** What all the scopes of a file have in common. The URLs are those that have been followed already. */
    private record Shared(Scope top, Map<String, Declaration> sockets, Map<String, Declaration> urls) {}

    /** The scope that holds the package {@code main}. */
    Scope() {
        this.owner = null;
        this.shared = new Shared(this, new HashMap<>(), new HashMap<>());
    }

    Scope(Declaration owner) {
        this.owner = owner;
        this.shared = owner.scope().shared;
    }

    /** Adds a symbol, unless its name is taken: then returns the symbol that has the name. */
    @Nullable
    Declaration declare(Declaration declaration) {
        if (symbols.isEmpty()) {
            symbols = new LinkedHashMap<>(2);
        }
        Declaration earlier = symbols.putIfAbsent(declaration.name(), declaration);
        boolean isNewSocket = earlier == null && declaration.is(Construct.SOCKET);
        return isNewSocket ? shared.sockets.putIfAbsent(declaration.name(), declaration) : earlier;
    }

    /** Adds a line that the file does not have. Its name must be new here. */
    public Placed add(Node line) {
        declare(new Declaration(line, this));
        return new Placed(line, this);
    }

    /** The scope of a package that stands in this one. */
    public Scope inside(Node subpackage) {
        return Objects.requireNonNull(declaredBy(subpackage).inside());
    }

    /** The symbol of this name in this very package, if there is one. */
    public @Nullable Declaration own(String name) {
        return symbols.get(name);
    }

    String url() {
        return owner == null ? "" : owner.url();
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

    /** What a name or URL stands for, past any links. A plug that no socket fits, or that the file does not have, stands for itself. */
    public @Nullable Declaration find(String path) {
        Declaration found = findEntry(path);
        for (int links = 0; found != null && links < MAX_LINKS; links++) {
            Node node = found.node();
            if (found.replacement() != null) {
                found = found.replacement();
            } else if (!node.is(Construct.SOCKET) && !node.is(Construct.SYMBOL) && !node.is(Construct.PLUG)) {
                return found;
            } else if (node.value() instanceof Term.Name target) {
                found = found.scope().findEntry(target.path());
            } else if (shared.sockets.containsKey(node.text()) && node.position() != SourceMap.NOWHERE) {
                found = shared.sockets.get(node.text());
            } else {
                return found;
            }
        }
        return null;
    }

    private @Nullable Declaration findEntry(String path) {
        if (path.charAt(0) != '/') {
            Declaration found = symbols.get(path);
            return found != null || owner == null ? found : owner.scope().findEntry(path);
        }
        Declaration found = shared.urls.get(path);
        if (found == null) {
            found = shared.top.follow(path);
            if (found != null) {
                shared.urls.put(path, found);
            }
        }
        return found;
    }

    private @Nullable Declaration follow(String url) {
        Scope scope = this;
        int from = 1;
        for (int slash = url.indexOf('/', from); slash >= 0; slash = url.indexOf('/', from)) {
            Declaration step = scope.symbols.get(url.substring(from, slash));
            scope = step == null ? null : step.inside();
            if (scope == null) {
                return null;
            }
            from = slash + 1;
        }
        return scope.symbols.get(url.substring(from));
    }
}
