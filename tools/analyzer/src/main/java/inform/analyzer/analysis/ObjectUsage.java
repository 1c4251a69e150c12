package inform.analyzer.analysis;

import inform.analyzer.model.Kind;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;

/** Finds the objects and classes that a game can come across, which are more than those that it names. */
final class ObjectUsage {
    /** Libraries search all objects for this property, and move those that have it into play. */
    private static final String FLOATING_PROPERTY = "found_in";

    private final Program program;
    private final Predicate<Symbol> isNamed;
    private final List<Symbol> objects;

    ObjectUsage(Program program, Predicate<Symbol> isNamed) {
        this.program = program;
        this.isNamed = isNamed;
        this.objects = program.debug().objects();
    }

    Set<Symbol> used() {
        Set<Symbol> findable = objects.stream().filter(isNamed).collect(Collectors.toCollection(HashSet::new));
        program.debug()
                .find(Kind.PROPERTY, FLOATING_PROPERTY)
                .ifPresent(property ->
                        program.graph().incomingEdgesOf(property).forEach(edge -> findable.add(edge.from())));
        Set<Symbol> used = new HashSet<>();
        Graph<Symbol, DefaultEdge> tree = containment();
        // From any object, parent() and child() lead to the whole of its tree.
        for (Set<Symbol> family : new ConnectivityInspector<>(tree).connectedSets()) {
            if (family.stream().anyMatch(object -> isFindable(object, findable))) {
                used.addAll(family);
            }
        }
        // A class cannot be deleted while anything inherits from it.
        objects.forEach(object -> used.addAll(program.facts(object).classes()));
        return used;
    }

    /** A class that code names finds its instances through {@code objectloop}. */
    private boolean isFindable(Symbol object, Set<Symbol> findable) {
        return findable.contains(object)
                || (object.kind() == Kind.OBJECT
                        && program.ancestors(object).stream().anyMatch(findable::contains));
    }

    private Graph<Symbol, DefaultEdge> containment() {
        Graph<Symbol, DefaultEdge> tree = new Pseudograph<>(DefaultEdge.class);
        objects.forEach(tree::addVertex);
        for (Symbol object : objects) {
            Symbol parent = program.facts(object).parent();
            if (parent != null && object.kind() == Kind.OBJECT) {
                Graphs.addEdgeWithVertices(tree, parent, object);
            }
        }
        return tree;
    }
}
