package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.source.Diagnostics;
import inform.source.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes classes of the kinds of object, and puts their instances where the metadata says. */
final class ObjectTree {
    private final KindTree tree;
    private final Ownership ownership;
    private final PropertyStorage properties;
    private final Layout layout;
    private final Diagnostics diagnostics;

    /** The latest object, after those that it is inside. */
    private final List<Declaration> latest = new ArrayList<>();

    ObjectTree(KindTree tree, Ownership ownership, PropertyStorage properties, Layout layout, Diagnostics diagnostics) {
        this.tree = tree;
        this.ownership = ownership;
        this.properties = properties;
        this.layout = layout;
        this.diagnostics = diagnostics;
    }

    void addClasses() {
        if (tree.root != null) {
            tree.root.node().with(Annotation.OBJECT).with(Annotation.CLASS);
        }
        for (Declaration kind : tree.kinds) {
            if (tree.isObject(kind)) {
                add(kind, Layout.Section.KINDS);
            }
        }
    }

    void furnish(List<Declaration> pseudoObjects) {
        Storage concealed = properties.named("concealed");
        for (Declaration object : pseudoObjects) {
            name(object, " object)");
            if (concealed != null) {
                properties.give(
                        object, concealed, Term.Int.of(1), object.node(), object.scope(), Layout.Section.OBJECTS);
            }
        }
    }

    /** Either of the two may be null, as in a program that is not a game. */
    void addInstances(@Nullable Declaration direction, @Nullable Declaration compass) {
        for (Declaration instance : tree.instances) {
            if (!tree.isObject(instance)) {
                layout.section(Layout.Section.CONSTANTS).add(new Placed(instance.node(), instance.scope()));
                continue;
            }
            long depth = Metadata.number(instance, "^spatial_depth", 0);
            if (direction != null && compass != null && instance.type().isWithin(direction)) {
                latest.clear();
                latest.add(compass);
                depth = 1;
            }
            place(instance, depth);
            name(instance, ")");
            add(instance, Layout.Section.OBJECTS);
        }
    }

    private void place(Declaration instance, long depth) {
        if (depth < 0 || depth > latest.size()) {
            String message = "\"" + instance.name() + "\" has the ^spatial_depth " + depth
                    + ", but no object before it has the depth to hold it";
            diagnostics.report(Problem.INTER_TYPE, instance.node().position(), message);
            return;
        }
        latest.subList((int) depth, latest.size()).clear();
        if (depth > 0) {
            instance.node().with(Annotation.PARENT, Layout.nameOf(latest.get(latest.size() - 1)));
        }
        latest.add(instance);
    }

    /** Only run-time errors print this name. */
    static void name(Declaration object, String ending) {
        object.node()
                .with(Annotation.SHORT_NAME, new Term.Quoted("(" + object.node().translation() + ending));
    }

    /** A permission provides nothing: only a value does. Of two values for one property, the later counts. */
    private void add(Declaration owner, Layout.Section section) {
        Node node = owner.node();
        layout.section(section).add(new Placed(node, owner.scope()));
        String appended = node.annotatedText(Annotation.APPEND);
        if (appended != null) {
            node.with(Annotation.APPEND, Literals.withNames(appended, owner.scope()));
        }
        Map<Declaration, Placed> bySlot = new LinkedHashMap<>();
        for (Placed line : ownership.valuesOf(owner)) {
            Storage storage = properties.of(line.subject());
            bySlot.put(storage == null ? line.subject() : storage.slot(), line);
        }
        for (Placed line : bySlot.values()) {
            Storage storage = properties.of(line.subject());
            if (storage == null) {
                layout.section(section).add(line);
            } else {
                properties.give(owner, storage, line.node().value(), line.node(), line.scope(), section);
            }
        }
    }
}
