package inform.inter.build;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.model.Features;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Property;
import inform.model.PropertyValue;
import inform.model.Symbol;
import inform.model.Value;
import inform.spi.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives one object or class its attributes and properties: its own, then its classes', then defaults. */
final class ObjectFeatures {
    private final Site site;
    private final Symbols symbols;
    private final Terms terms;
    private final Properties properties;
    private final GameObject object;
    private final Features features;
    /** Applied last, since they override what is inherited. */
    private final Map<Integer, Boolean> attributes = new HashMap<>();

    ObjectFeatures(Site site, Symbols symbols, Terms terms, Properties properties, GameObject object) {
        this.site = site;
        this.symbols = symbols;
        this.terms = terms;
        this.properties = properties;
        this.object = object;
        this.features = object.features();
    }

    /** The owners are the declarations that speak for the object, its own first. */
    void give(List<Declaration> owners, List<GameObject> classes) {
        Node node = owners.get(0).node();
        StringBuilder appended = new StringBuilder();
        for (Declaration owner : owners) {
            for (Placed line : properties.linesOf(owner, Construct.PROPERTY_VALUE)) {
                giveValue(line);
            }
            appended.append(Objects.requireNonNullElse(owner.node().annotatedText(Annotation.APPEND), ""));
            for (Placed line : properties.linesOf(owner, Construct.APPEND)) {
                appended.append('\n').append(line.node().text());
            }
        }
        inherit(classes, appended.toString(), node);
        for (Map.Entry<Integer, Boolean> attribute : attributes.entrySet()) {
            features.attributes().set(attribute.getKey(), attribute.getValue());
        }
        for (Declaration owner : owners) {
            for (Placed line : properties.linesOf(owner, Construct.PERMISSION)) {
                giveDefault(line);
            }
        }
        Limits limits = site.target.limits();
        for (PropertyValue value : features.properties()) {
            int limit = value.property().isCommon() ? limits.commonPropertyWords() : limits.individualPropertyWords();
            site.checkLimit(value.values().length, limit, "values in the property " + value.property(), node);
        }
    }

    private void inherit(List<GameObject> classes, String appended, Node node) {
        if (!appended.isEmpty()) {
            site.inform.segments(site.piece(appended + "\n;", node), object, classes);
            return;
        }
        for (GameObject type : classes) {
            features.attributes().or(type.features().attributes());
        }
        site.program.world().inheritProperties(object, classes);
    }

    private void giveValue(Placed line) {
        Node node = line.node();
        Symbol symbol = symbols.of(line.subject());
        if (symbol.kind() == Symbol.Kind.ATTRIBUTE) {
            boolean set = terms.knownNumber(node.value(), line, "The value of an attribute") != 0;
            attributes.putIfAbsent(((Numeral) symbol.meaning()).value(), set);
            return;
        }
        Property property = propertyOf(symbol, node);
        if (property != null && features.find(property) == null) {
            Value[] values = terms.inlined(node.value(), node, line.scope());
            boolean isPrivate = node.has(Annotation.PRIVATE) && !property.isCommon();
            features.append(new PropertyValue(property, values, isPrivate, node.position()));
        }
    }

    private void giveDefault(Placed line) {
        Node node = line.node();
        Symbol symbol = symbols.of(line.subject());
        if (node.value() != Term.Undefined.VALUE) {
            site.badValue(node, "An object holds its own properties, so they cannot be stored in a list");
        }
        Property property = symbol.kind() == Symbol.Kind.ATTRIBUTE ? null : propertyOf(symbol, node);
        if (property != null && features.find(property) == null) {
            Value[] values = {properties.defaultFor(line.subject().type(), node)};
            features.append(new PropertyValue(property, values, false, node.position()));
        }
    }

    private @Nullable Property propertyOf(Symbol symbol, Node line) {
        symbol.markUsed(line.position());
        if (symbol.kind() == Symbol.Kind.PROPERTY || symbol.kind() == Symbol.Kind.INDIVIDUAL_PROPERTY) {
            return site.program.world().property(((Numeral) symbol.meaning()).value());
        }
        site.badValue(line, "\"" + line.name() + "\" is not a property of this program");
        return null;
    }
}
