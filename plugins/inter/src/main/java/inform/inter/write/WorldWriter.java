package inform.inter.write;

import inform.inter.syntax.Annotation;
import inform.inter.syntax.Notes;
import inform.inter.syntax.Spelling;
import inform.inter.syntax.Term;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Property;
import inform.model.PropertyValue;
import inform.model.Value;
import inform.model.World;
import java.util.BitSet;
import java.util.List;

/** Writes attributes and properties, then classes as types and objects as their instances. */
final class WorldWriter {
    private final World world;
    private final Inventory inventory;
    private final SymbolNames names;
    private final Literals literals;
    private final Output out;

    WorldWriter(World world, Inventory inventory, Literals literals, Output out) {
        this.world = world;
        this.inventory = inventory;
        this.names = inventory.names;
        this.literals = literals;
        this.out = out;
    }

    void write() {
        out.heading("Attributes and properties");
        for (List<String> attribute : world.attributeNames()) {
            out.line("property (int2) " + attribute.get(0), new Notes().flag(Annotation.ATTRIBUTE, true));
            aliases(attribute, names.urlOf(attribute.get(0)));
        }
        for (Property property : inventory.properties) {
            Value fallback = property.defaultValue();
            out.line(
                    "property " + names.of(property),
                    new Notes()
                            .flag(Annotation.COMMON, property.isCommon())
                            .flag(Annotation.ADDITIVE, property.isAdditive())
                            .value(Annotation.DEFAULT, Numeral.is(fallback, 0) ? null : literals.of(fallback)));
        }
        for (Property property : world.commonProperties()) {
            if (property.names().size() > 1) {
                aliases(property.names(), names.url(property));
            }
        }
        out.heading("Classes and objects");
        out.line(
                "typename " + inventory.objectKind + " = enum",
                new Notes().rootOfObjects().flag(Annotation.ANONYMOUS, true));
        inventory.objects.forEach(this::object);
    }

    private void aliases(List<String> all, String original) {
        for (String alias : all.subList(1, all.size())) {
            out.line("constant " + alias + " = " + original, new Notes().flag(Annotation.ALIAS, true));
        }
    }

    private void object(GameObject object) {
        List<GameObject> classes = object.declaredClasses();
        boolean hasType = !classes.isEmpty() && names.has(classes.get(0));
        String type = hasType ? names.url(classes.get(0)) : names.urlOf(inventory.objectKind);
        List<GameObject> others = classes.subList(hasType ? 1 : 0, classes.size());
        Notes notes =
                new Notes().value(Annotation.CLASSES, others.isEmpty() ? null : values(others, object, "classes"));
        if (object.isClass()) {
            out.line("typename " + names.of(object) + " <= " + type, notes);
        } else {
            GameObject parent = object.parent();
            out.line(
                    "instance (" + type + ") " + names.of(object),
                    notes.value(Annotation.SHORT_NAME, Literals.text(object.shortName()))
                            .value(Annotation.PARENT, parent == null ? null : names.url(parent))
                            .flag(Annotation.ANONYMOUS, inventory.isAnonymous(object)));
        }
        attributes(object);
        for (PropertyValue value : object.features().properties()) {
            List<Value> own = ownValues(value, classes);
            if (!own.isEmpty()) {
                String spelled = values(own, object, value.property().toString());
                give(
                        object,
                        names.url(value.property()),
                        spelled,
                        new Notes().flag(Annotation.PRIVATE, value.isPrivate()));
            }
        }
    }

    /** Only those in which it differs from its classes. */
    private void attributes(GameObject object) {
        BitSet own = object.features().attributes();
        BitSet differing = new BitSet();
        object.declaredClasses().forEach(type -> differing.or(type.features().attributes()));
        differing.xor(own);
        differing.stream()
                .forEach(number -> give(object, literals.attribute(number), own.get(number) ? "1" : "0", new Notes()));
    }

    /** The model has applied inheritance, and reading the Inter will apply it again, so it is undone here. */
    private static List<Value> ownValues(PropertyValue value, List<GameObject> classes) {
        int count = value.property().number() == Property.CLASSES ? 0 : value.values().length;
        for (GameObject type : classes) {
            PropertyValue inherited = type.features().find(value.property());
            if (inherited != null && (value.property().isAdditive() || inherited.values() == value.values())) {
                count -= inherited.values().length;
            }
        }
        return List.of(value.values()).subList(0, Math.max(0, count));
    }

    /** One value as itself; several as the name of a list, which is written now. */
    private String values(List<? extends Value> values, GameObject owner, String purpose) {
        if (values.size() == 1) {
            return literals.of(values.get(0));
        }
        String name = names.fresh(names.of(owner) + "_" + purpose);
        out.line("constant " + name + " = " + Spelling.braced(Term.Form.INLINE, literals.all(values)));
        return names.urlOf(name);
    }

    /** Inform's tool looks for an owner only by its plain name. */
    private void give(GameObject object, String property, String value, Notes notes) {
        out.line("permission for " + names.of(object) + " to have " + property);
        out.line("propertyvalue " + property + " of " + names.of(object) + " = " + value, notes);
    }
}
