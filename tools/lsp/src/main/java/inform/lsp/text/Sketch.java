package inform.lsp.text;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The shape of one file, judged from its tokens alone. The compiler knows better wherever it has been, but it passes
 * over inactive parts, stops at some errors, and takes longer than a keystroke on a large game.
 */
public final class Sketch {
    /** One arm of a conditional, from its directive to the {@code Ifnot} or {@code Endif} that ends it. */
    public record Branch(int opening, int closing) {}

    private final Tokens tokens;
    private final @Nullable Role[] roles;
    private final List<Part> parts;
    private final List<Body> bodies;
    private final List<Branch> branches;

    Sketch(Tokens tokens, @Nullable Role[] roles, List<Part> parts, List<Body> bodies, List<Branch> branches) {
        this.tokens = tokens;
        this.roles = roles;
        this.parts = parts;
        this.bodies = bodies;
        this.branches = branches;
    }

    public Tokens tokens() {
        return tokens;
    }

    public Role role(int token) {
        Role role = token >= 0 && token < roles.length ? roles[token] : null;
        return role == null ? Role.NONE : role;
    }

    /** The directives, in order. */
    public List<Part> parts() {
        return parts;
    }

    public List<Branch> branches() {
        return branches;
    }

    public @Nullable Part directiveAt(int token) {
        Part before = lastFrom(parts, Part::first, token);
        return before != null && before.holds(token) ? before : null;
    }

    /** The property that holds a token, or else the directive. */
    public @Nullable Part partAt(int token) {
        Part directive = directiveAt(token);
        Part property = directive == null ? null : lastFrom(directive.parts(), Part::first, token);
        return property != null && property.holds(token) ? property : directive;
    }

    public @Nullable Body bodyAt(int token) {
        Body before = lastFrom(bodies, Body::first, token);
        return before != null && token <= before.last() ? before : null;
    }

    /** The routine that a part declares, if it does. */
    public @Nullable Body bodyOf(Part part) {
        return switch (part.kind()) {
            case ROUTINE -> bodyAt(part.first());
            case METHOD -> bodyAt(part.name() + 1);
            default -> null;
        };
    }

    public boolean has(Part.Kind kind) {
        return parts.stream().anyMatch(part -> part.kind() == kind);
    }

    private static <T> @Nullable T lastFrom(List<T> sorted, ToIntFunction<T> start, int token) {
        int low = -1;
        int high = sorted.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >> 1;
            if (start.applyAsInt(sorted.get(middle)) <= token) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low < 0 ? null : sorted.get(low);
    }
}
