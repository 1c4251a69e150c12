package inform.analyzer.analysis;

import inform.analyzer.model.Access;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Mention;
import inform.analyzer.model.ObjectFacts;
import inform.analyzer.model.Program;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import inform.analyzer.model.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The ways in which a game comes across objects that it does not name. */
final class ObjectPaths {
    /** Libraries search all objects for this property, and move those that have it into play. */
    static final String FLOATING_PROPERTY = "found_in";

    private final Program program;
    private final List<Symbol> objects;
    private final Map<Symbol, List<Symbol>> children = new HashMap<>();
    private final Map<Symbol, List<Symbol>> instances = new HashMap<>();

    ObjectPaths(Program program) {
        this.program = program;
        this.objects = program.debug().objects().stream()
                .filter(object -> object.kind() == Kind.OBJECT)
                .toList();
        for (Symbol object : objects) {
            Stream.ofNullable(program.facts(object).parent()).forEach(parent -> file(children, parent, object));
            program.ancestors(object).forEach(type -> file(instances, type, object));
        }
    }

    private static void file(Map<Symbol, List<Symbol>> index, Symbol key, Symbol object) {
        index.computeIfAbsent(key, unused -> new ArrayList<>()).add(object);
    }

    /** From any object, parent() and child() lead to the whole of its tree; and it needs its classes. */
    List<Reference> relatives(Symbol symbol) {
        ObjectFacts facts = program.facts(symbol);
        List<Reference> edges = new ArrayList<>();
        facts.classes().forEach(type -> edges.add(new Reference(symbol, type, Use.INHERITS)));
        Stream.concat(
                        Stream.ofNullable(symbol.kind() == Kind.OBJECT ? facts.parent() : null),
                        children.getOrDefault(symbol, List.of()).stream())
                .forEach(other -> edges.add(new Reference(symbol, other, Use.TREE)));
        return edges;
    }

    /** The objects that a loop over all of them can pick out by way of this mention. */
    List<Reference> foundBy(Mention mention) {
        return sought(mention)
                .map(object -> new Reference(
                        mention.from(),
                        object,
                        Use.SEARCH,
                        false,
                        mention.edge().lines()))
                .toList();
    }

    private Stream<Symbol> sought(Mention mention) {
        Symbol key = mention.to();
        if (key.kind() == Kind.CLASS) {
            return key.isVeneer() ? Stream.empty() : instances.getOrDefault(key, List.of()).stream();
        }
        if (!mention.has(Access.SEARCH) && !key.name().equalsIgnoreCase(FLOATING_PROPERTY)) {
            return Stream.empty();
        }
        return objects.stream().filter(object -> switch (key.kind()) {
            case PROPERTY -> program.facts(object).properties().containsKey(key.value());
            case ATTRIBUTE -> program.facts(object).attributes().contains(key.value());
            default -> key.isTable();
        });
    }
}
