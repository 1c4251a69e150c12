package inform.inter.build;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.check.Type;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.model.Numeral;
import inform.model.Property;
import inform.model.Symbol;
import inform.model.Text;
import inform.model.Value;
import inform.model.World;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Declares properties, and keeps what the program says of who has them and with what values. */
final class Properties {
    private final Site site;
    private final Symbols symbols;
    private final Terms terms;
    private final Kinds kinds;
    private final List<Placed> permissions = new ArrayList<>();
    private final Map<Declaration, List<Placed>> linesByOwner = new HashMap<>();
    private final Map<Type, Placed> defaults = new HashMap<>();
    private final Map<Placed, Property> commonProperties = new LinkedHashMap<>();

    Properties(Site site, Symbols symbols, Terms terms, Kinds kinds) {
        this.site = site;
        this.symbols = symbols;
        this.terms = terms;
        this.kinds = kinds;
    }

    /** A property is individual unless it asks otherwise, since those are the only ones without a tight limit. */
    void declare(Placed line) {
        Node node = line.node();
        Declaration declaration = line.declaration();
        Symbol symbol = symbols.of(declaration);
        World world = site.program.world();
        if (symbol.isDefined() && symbol.position() == SourceMap.NOWHERE) {
            return;
        }
        boolean isFlag = declaration.type().constructor() == Type.Constructor.INT2;
        if (node.has(Annotation.ATTRIBUTE) || isFlag && node.has(Annotation.ASSIMILATED)) {
            int number = world.addAttribute(symbol.name());
            site.checkLimit(number + 1, site.target.attributeCount(), "attributes", node);
            symbols.define(declaration, Symbol.Kind.ATTRIBUTE, Numeral.of(number));
        } else if (node.has(Annotation.COMMON) || node.has(Annotation.ADDITIVE)) {
            Property property = world.addCommonProperty(node.has(Annotation.ADDITIVE));
            site.checkLimit(property.number(), site.target.highestCommonProperty(), "common properties", node);
            property.addName(symbol.name());
            commonProperties.put(line, property);
            symbols.define(declaration, Symbol.Kind.PROPERTY, Numeral.of(property.number()));
        } else {
            int number = world.addIndividualProperty(symbol.name()).number();
            symbols.define(declaration, Symbol.Kind.INDIVIDUAL_PROPERTY, Numeral.of(number));
        }
    }

    /** Notes a permission, a property value or an {@code append}. */
    void note(Placed line) {
        Declaration owner = line.node().is(Construct.APPEND) ? line.subject() : line.owner();
        linesByOwner.putIfAbsent(owner, new ArrayList<>());
        linesByOwner.get(owner).add(line);
        if (line.node().is(Construct.PERMISSION)) {
            permissions.add(line);
        }
    }

    void noteDefault(Placed line) {
        Declaration typename = line.scope().find(line.node().name());
        if (typename != null && typename.is(Construct.TYPENAME)) {
            defaults.put(typename.type(), line);
        } else {
            site.badValue(line.node(), "Only a typename can be given a default value");
        }
    }

    void fillCommonDefaults() {
        for (Map.Entry<Placed, Property> common : commonProperties.entrySet()) {
            Placed line = common.getKey();
            Term given = line.node().annotation(Annotation.DEFAULT);
            if (given != null) {
                common.getValue().setDefaultValue(terms.value(given, line.node(), line.scope()));
            }
        }
    }

    List<Placed> permissions() {
        return permissions;
    }

    /** The lines of one sort that name this very instance or type, in order. */
    List<Placed> linesOf(Declaration owner, Construct sort) {
        List<Placed> lines = new ArrayList<>();
        for (Placed line : linesByOwner.getOrDefault(owner, List.of())) {
            if (line.node().is(sort)) {
                lines.add(line);
            }
        }
        return lines;
    }

    /** What storage of this type holds when nothing is said. */
    Value defaultFor(Type type, Node line) {
        for (Type candidate = type; candidate != null; candidate = candidate.parent()) {
            Placed given = defaults.get(candidate);
            if (given != null) {
                return terms.value(given);
            }
        }
        Declaration enumeration = type.enumeration();
        List<Declaration> instances = enumeration == null ? List.of() : kinds.within(enumeration, Construct.INSTANCE);
        if (!instances.isEmpty()) {
            return symbols.of(instances.get(0));
        }
        return type.constructor() == Type.Constructor.TEXT ? site.text("", Text.Use.VALUE, line) : Numeral.ZERO;
    }
}
