package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Primitive;
import inform.inter.check.Scope;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the code that reaches properties. Where the owner is surely an object and the property is named, that is one
 * of Inform 6's operators; otherwise a routine finds out from the property's array.
 */
final class PropertyCode {
    private final PropertyStorage properties;
    private final Declaration objectKind;
    private final Support support;
    private final Term.Name scratch;
    private final Edition edition;

    /** The operands of an access, and the storage if they are known well enough to go straight to it. */
    private record Access(
            Node kind, Node owner, Node property, @Nullable Storage known) {
        List<Node> with(Node... more) {
            List<Node> operands = new ArrayList<>(List.of(kind, owner, property));
            operands.addAll(List.of(more));
            return operands;
        }
    }

    PropertyCode(
            PropertyStorage properties, Declaration objectKind, Support support, Term.Name scratch, Edition edition) {
        this.properties = properties;
        this.objectKind = objectKind;
        this.support = support;
        this.scratch = scratch;
        this.edition = edition;
    }

    /** One of the four primitives that take a kind, an owner and a property. */
    Node read(Primitive primitive, Node line, Scope scope) {
        Access access = accessOf(line, scope);
        if (Primitive.of(access.property) != Primitive.ALTERNATIVE) {
            return read(primitive, access, line);
        }
        Node keep = Code.invoke(Primitive.STORE, line, Code.reference(Code.value(scratch, line)), access.owner);
        return Code.invoke(Primitive.AND, line, keep, readAny(primitive, access.kind, access.property, scope));
    }

    private Node readAny(Primitive primitive, Node kind, Node choice, Scope scope) {
        if (Primitive.of(choice) != Primitive.ALTERNATIVE) {
            return read(primitive, accessOf(kind, Code.value(scratch, choice), choice, scope), choice);
        }
        Node first = readAny(primitive, kind, choice.child(0), scope);
        return Code.invoke(Primitive.OR, choice, first, readAny(primitive, kind, choice.child(1), scope));
    }

    private Node read(Primitive primitive, Access access, Node line) {
        Storage known = access.known;
        if (known != null && primitive != Primitive.PROPERTY_EXISTS) {
            return Code.invoke(primitive, line, access.owner, slotOf(known, line));
        }
        return switch (primitive) {
            case PROPERTY_VALUE -> support.call("Inform7__Read", line, access.with());
            case PROPERTY_EXISTS -> support.call("Inform7__Provides", line, access.with());
            default -> {
                Node wantsLength = Code.number(primitive == Primitive.PROPERTY_LENGTH ? 1 : 0, line);
                yield support.call("Inform7__Inline", line, access.with(wantsLength));
            }
        };
    }

    /** A primitive whose first operand refers to a {@code !propertyvalue}, which is given as it was written. */
    Node change(Primitive primitive, Node line, Node place, boolean isStatement, Scope scope) {
        Access access = accessOf(place, scope);
        if (Primitive.of(access.property) == Primitive.ALTERNATIVE) {
            return line; // It will be refused, as nowhere that a value can be stored.
        }
        Storage known = access.known;
        Node value = line.child(line.children().size() - 1);
        boolean isGift = isStatement && primitive == Primitive.STORE && value.value() instanceof Term.Int;
        if (known != null && (isGift || !known.isAttribute())) {
            List<Node> operands = new ArrayList<>(line.children());
            operands.set(0, Code.reference(read(Primitive.PROPERTY_VALUE, access, place)));
            return line.withChildren(operands);
        }
        return switch (primitive) {
            case STORE -> support.call("Inform7__Write", line, access.with(value));
            case SET_BIT -> adjust(access, Code.number(-1, line), value, line);
            case CLEAR_BIT ->
                adjust(access, Code.invoke(Primitive.BITWISE_NOT, line, value), Code.number(0, line), line);
            case PRE_INCREMENT -> step(access, 1, 0, line);
            case PRE_DECREMENT -> step(access, -1, 0, line);
            case POST_INCREMENT -> step(access, 1, 1, line);
            default -> step(access, -1, 1, line);
        };
    }

    private Node adjust(Access access, Node kept, Node added, Node line) {
        return support.call("Inform7__Mask", line, access.with(kept, added));
    }

    private Node step(Access access, int amount, int wantsOld, Node line) {
        return support.call("Inform7__Step", line, access.with(Code.number(amount, line), Code.number(wantsOld, line)));
    }

    Node message(Node line, Scope scope) {
        Storage known = properties.of(Code.symbolOf(line.child(1), scope));
        List<Node> operands = new ArrayList<>(line.children());
        if (known != null && !known.isAttribute()) {
            operands.set(1, slotOf(known, line));
            return line.withChildren(operands);
        }
        operands.add(2, Code.number(operands.size() - 2, line));
        return support.call("Inform7__Send", line, operands);
    }

    private static Node slotOf(Storage storage, Node line) {
        return Code.value(Layout.nameOf(storage.slot()), line);
    }

    private Access accessOf(Node line, Scope scope) {
        int count = line.children().size();
        Node kind = count > 2 ? line.child(0) : Code.value(Layout.nameOf(objectKind), line);
        return accessOf(kind, line.child(count - 2), line.child(count - 1), scope);
    }

    private Access accessOf(Node kind, Node owner, Node property, Scope scope) {
        Storage known = Code.symbolOf(kind, scope) == objectKind ? properties.of(Code.symbolOf(property, scope)) : null;
        // From 10.2 an either-or property reads as false, with no error, for an object that lacks it.
        boolean mayBeLacking = known != null && edition == Edition.V10_2 && known.isEitherOr() && !known.isAttribute();
        return new Access(kind, owner, property, mayBeLacking ? null : known);
    }
}
