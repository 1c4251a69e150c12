package inform.inter.build;

import inform.inter.check.Declaration;
import inform.inter.check.Type;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.model.GameObject;
import inform.model.Operand;
import inform.model.Symbol;
import inform.model.Text;
import inform.model.World;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Makes classes and objects of the types and instances in the family of {@code K_object}. */
final class GameObjects {
    /** How many classes may inherit each from the next. */
    private static final int MAX_LINEAGE = 1000;

    private final Site site;
    private final Symbols symbols;
    private final Terms terms;
    private final Properties properties;
    private final World world;
    private final Map<GameObject, Declaration> unfinished = new LinkedHashMap<>();
    private final Set<GameObject> underWay = new HashSet<>();

    GameObjects(Site site, Symbols symbols, Terms terms, Properties properties) {
        this.site = site;
        this.symbols = symbols;
        this.terms = terms;
        this.properties = properties;
        this.world = site.program.world();
    }

    void declareClass(Declaration typename) {
        Node node = typename.node();
        if (!isClass(typename.type())) {
            symbols.define(
                    typename, Symbol.Kind.CONSTANT, site.program.symbols().mention("Object"));
            return;
        }
        GameObject type = world.addClass(symbols.of(typename).name(), node.position());
        site.program.addText(type.shortName());
        site.checkLimit(world.classes().size(), site.target.limits().classes(), "classes", node);
        add(type, typename, Symbol.Kind.CLASS);
    }

    /** The root of the family is Inform 6's {@code Object}, unless it asks to be a class. */
    private static boolean isClass(Type type) {
        return type.parent() != null
                || type.enumeration() != null && type.root().node().has(Annotation.CLASS);
    }

    void declareObject(Declaration instance) {
        Node node = instance.node();
        String name = symbols.visibleName(instance);
        Term given = node.annotation(Annotation.SHORT_NAME);
        Text shortName = given == null ? null : terms.text(given, Text.Use.OBJECT_NAME, node);
        if (shortName == null) {
            shortName = site.text("(" + instance.name() + ")", Text.Use.OBJECT_NAME, node);
        }
        add(world.addObject(name, shortName, node.position()), instance, Symbol.Kind.OBJECT);
    }

    private void add(GameObject object, Declaration declaration, Symbol.Kind kind) {
        site.checkLimit(object.number(), site.target.limits().objects(), "objects and classes", declaration.node());
        symbols.define(declaration, kind, object);
        unfinished.put(object, declaration);
    }

    /** Puts each object in its place, and gives it its features. */
    void finish() {
        for (Map.Entry<GameObject, Declaration> entry : unfinished.entrySet()) {
            place(entry.getKey(), entry.getValue());
        }
        for (GameObject object : List.copyOf(unfinished.keySet())) {
            finish(object);
        }
    }

    private void place(GameObject object, Declaration declaration) {
        Node node = declaration.node();
        Term given = node.annotation(Annotation.PARENT);
        if (given == null) {
            return;
        }
        if (object.isClass()
                || !(Terms.known(terms.value(given, node, declaration.scope())) instanceof GameObject parent)) {
            site.badValue(node, "Only an object can have a __parent, which must be an object too");
            return;
        }
        for (GameObject ancestor = parent; ancestor != null; ancestor = ancestor.parent()) {
            if (ancestor == object) {
                site.badValue(node, "\"" + declaration.name() + "\" would be inside itself");
                return;
            }
        }
        parent.adopt(object);
    }

    /** An heir copies from its classes, so they are finished first. */
    private void finish(GameObject object) {
        Declaration declaration = unfinished.remove(object);
        if (declaration == null) {
            return;
        }
        underWay.add(object);
        site.checkLimit(underWay.size(), MAX_LINEAGE, "generations of classes", declaration.node());
        List<GameObject> classes = classesOf(declaration);
        for (GameObject type : classes) {
            finish(type);
        }
        underWay.remove(object);

        // What a root that is no class says applies to those that have no other.
        List<Declaration> owners = new ArrayList<>(List.of(declaration));
        if (classes.isEmpty()
                && declaration.type().enumeration() != null
                && !declaration.type().root().node().has(Annotation.CLASS)) {
            owners.add(declaration.type().root());
        }
        new ObjectFeatures(site, symbols, terms, properties, object).give(owners, classes);
    }

    private List<GameObject> classesOf(Declaration declaration) {
        Node node = declaration.node();
        Type first = declaration.is(Construct.TYPENAME) ? declaration.type().parent() : declaration.type();
        List<Operand> named = new ArrayList<>();
        if (first != null && isClass(first)) {
            named.add(terms.symbol(Objects.requireNonNull(first.enumeration()), node));
        }
        Term others = node.annotation(Annotation.CLASSES);
        if (others != null) {
            named.addAll(List.of(terms.inlined(others, node, declaration.scope())));
        }
        List<GameObject> classes = new ArrayList<>();
        for (Operand value : named) {
            if (Terms.known(value) instanceof GameObject type && type.isClass() && !underWay.contains(type)) {
                classes.add(type);
            } else {
                site.badValue(node, "\"" + declaration.name() + "\" cannot inherit from " + value);
            }
        }
        return classes;
    }
}
