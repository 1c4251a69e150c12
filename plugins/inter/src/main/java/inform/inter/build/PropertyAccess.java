package inform.inter.build;

import inform.inter.check.Counterparts;
import inform.inter.check.Declaration;
import inform.inter.check.Primitive;
import inform.inter.check.Scope;
import inform.inter.check.Type;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.model.Numeral;
import inform.model.Symbol;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.model.tree.Stmt;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the four primitives on properties, whose owner may be an object or a numbered instance. */
final class PropertyAccess {
    private final Site site;
    private final Builders parts;
    private final Expressions expressions;
    private final Scope scope;

    PropertyAccess(Builders parts, Expressions expressions, Scope scope) {
        this.site = parts.site;
        this.parts = parts;
        this.expressions = expressions;
        this.scope = scope;
    }

    Expr access(Primitive primitive, Node line) {
        Expr type = numberedType(line);
        Expr owner = expressions.value(ownerOf(line));
        Expr property = expressions.value(propertyOf(line));
        if (primitive == Primitive.PROPERTY_VALUE && Expressions.invokes(propertyOf(line), Primitive.ALTERNATIVE)) {
            return areAttributes(propertyOf(line))
                    ? new Expr.Binary(Operator.HAS, owner, property)
                    : site.badValue(line, "Only attributes can be read several at once");
        }
        if (isAttribute(propertyOf(line))) {
            return switch (primitive) {
                case PROPERTY_VALUE -> new Expr.Binary(Operator.HAS, owner, property);
                case PROPERTY_EXISTS ->
                    new Expr.Binary(
                            Operator.OFCLASS, owner, site.program.symbols().mention("Object"));
                default -> new Expr.Binary(Operator.COMMA, owner, Numeral.ZERO);
            };
        }
        if (type == null) {
            return new Expr.Binary(Objects.requireNonNull(Counterparts.OPERATORS.get(primitive)), owner, property);
        }
        if (Expressions.invokes(propertyOf(line), Primitive.ALTERNATIVE)) {
            return site.badValue(line, "Only an object can be asked about several properties at once");
        }
        List<Expr> operands = List.of(type, owner, property);
        return switch (primitive) {
            case PROPERTY_VALUE ->
                new Expr.Binary(
                        Operator.WORD_ENTRY, new Expr.Call(site.support("Inter__Cell"), operands), Numeral.ZERO);
            case PROPERTY_EXISTS -> {
                Expr address = new Expr.Call(site.program.symbols().mention(PropertyTables.FIND), operands);
                yield new Expr.Binary(Operator.NOT_EQUAL, address, Numeral.ZERO);
            }
            default -> {
                Numeral wantsLength = Numeral.of(primitive == Primitive.PROPERTY_LENGTH);
                yield new Expr.Call(site.support("Inter__Inline"), List.of(type, owner, property, wantsLength));
            }
        };
    }

    /** A store into an attribute, which is not storage that Inform 6 can assign to; null if the line is not one. */
    @Nullable
    Expr attributeChange(Node line) {
        Node access = attributeStoredIn(line);
        if (access == null) {
            return null;
        }
        List<Node> operands = List.of(ownerOf(access), propertyOf(access), line.child(1));
        return new Expr.Call(site.support("Inter__Give"), expressions.values(operands));
    }

    /** The same as a statement, if what it stores is a literal number; otherwise null. */
    @Nullable
    Stmt gift(Node line) {
        Node access = attributeStoredIn(line);
        if (access == null || !(line.child(1).value() instanceof Term.Int truth)) {
            return null;
        }
        Stmt.Gift gift = new Stmt.Gift(expressions.value(propertyOf(access)), truth.value() != 0);
        return new Stmt.Give(expressions.value(ownerOf(access)), List.of(gift), line.position());
    }

    private @Nullable Node attributeStoredIn(Node line) {
        if (!line.child(0).is(Construct.REFERENCE)) {
            return null;
        }
        Node access = line.child(0).child(0);
        return Expressions.invokes(access, Primitive.PROPERTY_VALUE) && isAttribute(propertyOf(access)) ? access : null;
    }

    private static Node ownerOf(Node line) {
        return line.child(line.children().size() - 2);
    }

    private static Node propertyOf(Node line) {
        return line.child(line.children().size() - 1);
    }

    private boolean areAttributes(Node choice) {
        return Expressions.invokes(choice, Primitive.ALTERNATIVE)
                ? areAttributes(choice.child(0)) && areAttributes(choice.child(1))
                : isAttribute(choice);
    }

    private boolean isAttribute(Node operand) {
        Declaration property = expressions.symbolOf(operand);
        return property != null
                && (property.is(Construct.PROPERTY) || property.is(Construct.PLUG))
                && parts.symbols.of(property).kind() == Symbol.Kind.ATTRIBUTE;
    }

    /** The type to look the owner up by; null if it is an object. The line's own word is taken if it is a typename. */
    private @Nullable Expr numberedType(Node line) {
        if (parts.tables.isEmpty()) {
            return null;
        }
        Node given = line.children().size() > 2 ? line.child(0) : null;
        Declaration typename = given == null ? null : expressions.symbolOf(given);
        Type type = typename != null && typename.is(Construct.TYPENAME) ? typename.type() : typeOf(ownerOf(line));
        if (type != null && type.enumeration() != null) {
            return parts.kinds.isOfObjects(type) ? null : parts.symbols.of(type.root());
        }
        Declaration property = expressions.symbolOf(propertyOf(line));
        if (property != null && property.is(Construct.PROPERTY)) {
            List<Declaration> families = parts.tables.familiesWith(property);
            if (families.isEmpty()) {
                return null;
            } else if (families.size() == 1 && !parts.tables.isHeldByObjects(property)) {
                return parts.symbols.of(families.get(0));
            }
        }
        return given != null
                ? expressions.value(given)
                : site.badValue(line, "The owner could be of several types: give " + line.name() + " the type first");
    }

    private @Nullable Type typeOf(Node value) {
        String marker = value.type();
        Declaration source = marker != null ? scope.find(marker) : expressions.symbolOf(value);
        return source == null ? null : source.type();
    }
}
