package inform.emit.debug;

import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Value;
import inform.model.Variable;
import inform.model.World;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.model.tree.Stmt;
import java.util.ArrayList;
import java.util.List;

/**
 * Which objects an {@code objectloop} can find that nothing else leads to. It is after those that pass the tests in
 * its condition, or failing that in its body; with no test at all, it is after every object.
 */
final class ObjectSearch {
    private final Variable variable;
    private final Catalogue catalogue;
    private final List<Entry> sought = new ArrayList<>();
    private boolean narrowed;

    ObjectSearch(Stmt.ObjectLoop loop, Catalogue catalogue) {
        this.variable = loop.variable();
        this.catalogue = catalogue;
        narrowed = loop.range() != Stmt.ObjectLoop.Range.ALL;
        Expr condition = loop.subject();
        if (!narrowed && condition != null) {
            narrowed = requires(condition);
        }
        if (!narrowed) {
            lookIn(loop.body());
        }
    }

    boolean findsAll() {
        return !narrowed;
    }

    /** The attributes and properties whose holders it finds. */
    List<Entry> sought() {
        return sought;
    }

    /** Whether a condition holds only for objects that pass some known test. */
    private boolean requires(Expr condition) {
        if (!(condition instanceof Expr.Binary binary)) {
            return false;
        }
        return switch (binary.operator()) {
            case LOGICAL_AND -> requires(binary.left()) || requires(binary.right());
            case LOGICAL_OR -> requires(binary.left()) && requires(binary.right());
            default -> isTest(binary);
        };
    }

    private void lookIn(Stmt statement) {
        if (statement instanceof Stmt.If choice) {
            lookIn(choice.condition());
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            lookIn(evaluate.expression());
        }
        for (Stmt inner : Trees.within(statement)) {
            lookIn(inner);
        }
    }

    private void lookIn(Expr expression) {
        narrowed |= expression instanceof Expr.Binary binary && isTest(binary);
        for (Expr operand : Trees.operands(expression)) {
            lookIn(operand);
        }
    }

    /** Naming a class already leads to its members, and having an object to its children. */
    private boolean isTest(Expr.Binary test) {
        if (test.left() != variable) {
            return false;
        }
        Value right = Trees.constant(test.right());
        return switch (test.operator()) {
            case HAS -> seeks(Entry.Kind.ATTRIBUTE, test.right());
            case PROVIDES, PROPERTY_ADDRESS, PROPERTY_LENGTH -> seeks(Entry.Kind.PROPERTY, test.right());
            case OFCLASS -> !(right instanceof GameObject type && type.classNumber() < World.METACLASS_COUNT);
            case IN -> !(right instanceof Numeral);
            default -> false;
        };
    }

    private boolean seeks(Entry.Kind kind, Expr alternatives) {
        for (Expr alternative : Trees.split(alternatives, Operator.OR)) {
            Entry entry = catalogue.numbered(kind, alternative);
            if (entry == null) {
                return false;
            }
            sought.add(entry);
        }
        return true;
    }
}
