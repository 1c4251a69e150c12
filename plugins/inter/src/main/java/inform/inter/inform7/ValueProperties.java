package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Stores the properties of kinds of value, whose instances are numbers. Each such kind has an object to hold them, and
 * each property of that is an array laid out like a column of a table, which it may well be.
 */
final class ValueProperties {
    /** More kinds than any source text has, and few enough for an array. */
    private static final int MOST_KINDS = 0x4000;

    private final KindTree tree;
    private final Ownership ownership;
    private final PropertyStorage properties;
    private final Layout layout;
    private final List<Term> holders = new ArrayList<>();
    private final List<Term> counts = new ArrayList<>();
    private int columns;

    ValueProperties(KindTree tree, Ownership ownership, PropertyStorage properties, Layout layout) {
        this.tree = tree;
        this.ownership = ownership;
        this.properties = properties;
        this.layout = layout;
    }

    /** The two arrays that lead to them are indexed by a kind's number, which is below {@code kindCount}. */
    void store(Term kindCount) {
        makeRoomFor(kindCount instanceof Term.Int count ? Math.max(0, count.value() - 1) : 0);
        for (Declaration kind : tree.kinds) {
            if (!tree.isObject(kind)) {
                layout.section(Layout.Section.KINDS).add(new Placed(kind.node(), kind.scope()));
                store(kind);
            }
        }
        layout.array(Layout.Section.OBJECTS, "value_ranges", counts, layout.mainLine());
        layout.array(Layout.Section.OBJECTS, "value_property_holders", holders, layout.mainLine());
    }

    private void makeRoomFor(long kindNumber) {
        while (holders.size() <= Math.min(kindNumber, MOST_KINDS)) {
            holders.add(Term.Int.of(0));
            counts.add(Term.Int.of(0));
        }
    }

    private void store(Declaration kind) {
        List<Declaration> instances = new ArrayList<>();
        List<Placed> permissions = new ArrayList<>(ownership.permissionsOf(kind));
        for (Declaration instance : tree.instances) {
            if (instance.type().isWithin(kind)) {
                instances.add(instance);
                permissions.addAll(ownership.permissionsOf(instance));
            }
        }
        if (permissions.isEmpty()) {
            return;
        }
        Declaration holder = addHolder(kind, instances.size());
        Set<Declaration> done = new HashSet<>();
        for (Placed permission : permissions) {
            Storage storage = properties.of(permission.subject());
            Node node = permission.node();
            if (storage != null && done.add(storage.slot())) {
                Term column = node.value() instanceof Term.Name given ? given : column(permission, kind, instances);
                properties.give(holder, storage, column, node, permission.scope(), Layout.Section.OBJECTS);
            }
        }
    }

    private Declaration addHolder(Declaration kind, int instanceCount) {
        long number = Metadata.number(kind, "^weak_id", 0);
        String name = "VPH_" + number;
        Declaration holder =
                layout.define(Layout.Section.OBJECTS, Construct.CONSTANT, name, Term.Int.of(0), kind.node());
        holder.node().with(Annotation.OBJECT);
        ObjectTree.name(holder, ")");
        if (number > 0 && number <= MOST_KINDS) {
            makeRoomFor(number);
            holders.set((int) number, Layout.nameOf(holder));
            counts.set((int) number, Term.Int.of(instanceCount));
        }
        return holder;
    }

    /** A table's column has two words of its own before the first row. */
    private Term column(Placed permission, Declaration kind, List<Declaration> instances) {
        List<Term> entries = new ArrayList<>(List.of(Term.Int.of(0), Term.Int.of(0)));
        Term usual = valueOf(kind, permission.subject(), Term.Int.of(0));
        for (Declaration instance : instances) {
            entries.add(valueOf(instance, permission.subject(), usual));
        }
        Term list = new Term.Braced(Term.Form.WORDS, true, entries);
        String name = "KOVP_" + columns++;
        return Layout.nameOf(layout.define(Layout.Section.ARRAYS, Construct.CONSTANT, name, list, permission.node()));
    }

    private Term valueOf(Declaration owner, Declaration property, Term fallback) {
        for (Placed line : ownership.valuesOf(owner)) {
            if (line.subject() == property) {
                Term value = line.node().value();
                return value instanceof Term.Name name
                        ? Layout.nameOf(line.scope().get(name.path()))
                        : value;
            }
        }
        return fallback;
    }
}
