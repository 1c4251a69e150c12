package inform.analyzer.analysis;

import inform.analyzer.model.Kind;
import inform.analyzer.model.Origin;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A forest, or with multiple inheritance a graph, of objects or classes. */
public final class Hierarchy {
    /** A line of the hierarchy when it is written out as an outline. */
    public record Row(Symbol symbol, int depth, boolean repeated) {}

    private final List<Symbol> members;
    private final Map<Symbol, List<Symbol>> parents = new HashMap<>();
    private final Map<Symbol, List<Symbol>> children = new HashMap<>();

    private Hierarchy(List<Symbol> members, Function<Symbol, List<Symbol>> parentsOf) {
        this.members = members;
        Set<Symbol> known = new HashSet<>(members);
        for (Symbol member : members) {
            List<Symbol> above =
                    parentsOf.apply(member).stream().filter(known::contains).toList();
            parents.put(member, above);
            above.forEach(parent -> children.computeIfAbsent(parent, unused -> new ArrayList<>())
                    .add(member));
        }
    }

    /** The objects, each under the one that holds it when play begins. */
    public static Hierarchy containment(Program program) {
        List<Symbol> objects = program.debug().objects().stream()
                .filter(object -> object.kind() == Kind.OBJECT)
                .toList();
        return new Hierarchy(
                objects,
                object -> Stream.ofNullable(program.facts(object).parent()).toList());
    }

    /** The program's own classes and their instances, each under the classes that it names. */
    public static Hierarchy inheritance(Program program) {
        List<Symbol> members = program.debug().objects().stream()
                .filter(object -> object.kind() == Kind.CLASS
                        ? object.place().origin() != Origin.VENEER
                        : program.facts(object).classes().stream()
                                .anyMatch(named -> named.place().origin() != Origin.VENEER))
                .toList();
        return new Hierarchy(members, object -> program.facts(object).classes());
    }

    public List<Symbol> members() {
        return members;
    }

    public List<Symbol> parents(Symbol member) {
        return parents.getOrDefault(member, List.of());
    }

    public List<Symbol> children(Symbol member) {
        return children.getOrDefault(member, List.of());
    }

    public List<Symbol> children(Symbol member, Kind kind) {
        return children(member).stream().filter(child -> child.kind() == kind).toList();
    }

    /** The members of one kind, depth first. One with several parents is expanded under the first only. */
    public List<Row> outline(Kind kind) {
        List<Row> rows = new ArrayList<>();
        Set<Symbol> seen = new HashSet<>();
        // Members that still are unseen after the true roots lie on a cycle, which only a damaged story has.
        Stream.concat(members.stream().filter(member -> parents(member).isEmpty()), members.stream())
                .filter(member -> member.kind() == kind)
                .forEachOrdered(top -> outline(top, seen, rows));
        return rows;
    }

    private void outline(Symbol top, Set<Symbol> seen, List<Row> rows) {
        Deque<Row> pending = new ArrayDeque<>(seen.contains(top) ? List.of() : List.of(new Row(top, 0, false)));
        while (!pending.isEmpty()) {
            Row row = pending.pop();
            boolean first = seen.add(row.symbol());
            rows.add(new Row(row.symbol(), row.depth(), !first));
            List<Symbol> below = first ? children(row.symbol(), top.kind()) : List.of();
            for (int i = below.size() - 1; i >= 0; i--) {
                pending.push(new Row(below.get(i), row.depth() + 1, false));
            }
        }
    }
}
