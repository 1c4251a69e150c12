package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Primitive;
import inform.inter.check.Scope;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes lines of code, each at the position of the line that it stands in for. */
final class Code {
    private Code() {}

    static Node invoke(Primitive primitive, Node cause, Node... operands) {
        return invoke(primitive, cause, List.of(operands));
    }

    static Node invoke(Primitive primitive, Node cause, List<Node> operands) {
        return new Node(Construct.INV, cause.position(), primitive.spelling(operands.size())).withChildren(operands);
    }

    static Node value(Term term, Node cause) {
        return new Node(Construct.VAL, cause.position(), "").withValue(term);
    }

    static Node number(long number, Node cause) {
        return value(Term.Int.of(number), cause);
    }

    static Node reference(Node storage) {
        return new Node(Construct.REFERENCE, storage.position(), "").withChildren(List.of(storage));
    }

    static Node block(Node cause, List<Node> statements) {
        return new Node(Construct.CODE, cause.position(), "").withChildren(statements);
    }

    /** What a {@code reference} refers to; any other line is itself. */
    static Node referent(Node line) {
        return line.is(Construct.REFERENCE) ? referent(line.child(0)) : line;
    }

    /** The symbol that a {@code val} names, if it names one. */
    static @Nullable Declaration symbolOf(Node line, Scope scope) {
        return line.is(Construct.VAL) && line.value() instanceof Term.Name name ? scope.find(name.path()) : null;
    }
}
