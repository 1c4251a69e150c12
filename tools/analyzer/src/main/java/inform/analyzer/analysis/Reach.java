package inform.analyzer.analysis;

import inform.analyzer.model.Access;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Links;
import inform.analyzer.model.Mention;
import inform.analyzer.model.Program;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import inform.analyzer.model.Use;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Spreads out from the roots, and collects the edges that really keep something alive. A write keeps nothing alive,
 * and a value that is put in a variable or property counts only once something reads that.
 */
final class Reach {
    /** A property or attribute, under all its names. */
    private record Slot(Kind kind, int number) {
        static Slot of(Symbol symbol) {
            return new Slot(symbol.kind(), symbol.value());
        }
    }

    private final Program program;
    private final ObjectPaths objects;
    private final Set<Symbol> live = new HashSet<>();
    private final List<Reference> edges = new ArrayList<>();
    private final Deque<Symbol> unvisited = new ArrayDeque<>();
    private final List<Mention> waiting = new ArrayList<>();
    private final List<Mention> writes = new ArrayList<>();
    private final Set<Slot> read = new HashSet<>();
    private final Map<Integer, Set<Symbol>> receiversByProperty = new HashMap<>();
    private final Set<Symbol> countedFrom = new HashSet<>();

    Reach(Program program, Symbol origin, List<Symbol> roots) {
        this.program = program;
        this.objects = new ObjectPaths(program);
        roots.forEach(root -> observe(new Reference(origin, root, Use.NAME)));
        int known = -1;
        while (edges.size() > known) {
            known = edges.size();
            while (!unvisited.isEmpty()) {
                visit(unvisited.remove());
            }
            List<Mention> again = List.copyOf(waiting);
            waiting.clear();
            again.forEach(this::consider);
            if (edges.size() == known) {
                writes.forEach(this::keepIfAliasIsRead);
            }
        }
    }

    Set<Symbol> live() {
        return live;
    }

    List<Reference> edges() {
        return edges;
    }

    private void visit(Symbol symbol) {
        // Where the file says which actions are raised, each of those keeps its own routine.
        if (!(program.knowsAccesses() && symbol.isTable(Links.ACTIONS_TABLE))) {
            program.mentionsBy(symbol).forEach(this::consider);
        }
        if (program.isExact()) {
            objects.relatives(symbol).forEach(this::follow);
        }
    }

    private void consider(Mention mention) {
        Symbol to = mention.to();
        Symbol receiver = mention.receiver();
        if (to.isRoutine() && mention.edge().use() == Use.NAME) {
            return; // Merely naming a routine can never run it.
        }
        if (!isTakenOut(mention)) {
            waiting.add(mention);
        } else if (mention.isMessage() && receiver != null) {
            receiversByProperty
                    .computeIfAbsent(to.value(), unused -> new HashSet<>())
                    .add(receiver);
            follow(mention.edge());
        } else if (mention.accesses().stream().anyMatch(Access::observes)) {
            observe(mention.edge());
            widen(mention);
        } else {
            writes.add(mention);
        }
    }

    /** Whether anything reads the place, if any, where the mention puts its value. */
    private boolean isTakenOut(Mention mention) {
        Symbol into = mention.into();
        if (into != null) {
            return live.contains(into) || isRead(into);
        }
        return mention.property() == 0
                || !program.isExact()
                || read.contains(new Slot(Kind.PROPERTY, mention.property()))
                || receiversByProperty.getOrDefault(mention.property(), Set.of()).stream()
                        .anyMatch(receiver -> program.mayAnswer(receiver, mention.from()));
    }

    private boolean isRead(Symbol symbol) {
        return read.contains(Slot.of(symbol))
                || symbol.kind() == Kind.PROPERTY && receiversByProperty.containsKey(symbol.value());
    }

    private void keepIfAliasIsRead(Mention write) {
        if (!live.contains(write.to()) && isRead(write.to())) {
            follow(write.edge());
        }
    }

    /** Adds what a mention reaches besides the thing that it names. */
    private void widen(Mention mention) {
        if (!program.isExact()) {
            return;
        }
        objects.foundBy(mention).forEach(this::follow);
        if (mention.to().isTable("globals table")) {
            program.debug().symbols(Kind.GLOBAL).forEach(global -> observe(onTo(mention, global)));
        }
        if (mention.has(Access.COUNT)) {
            countFrom(mention.to(), mention);
        }
    }

    /** Numbers are given out in order, so arithmetic on one can lead to any that the same file declares. */
    private void countFrom(Symbol start, Mention cause) {
        if (!countedFrom.add(start)) {
            return;
        }
        switch (start.kind()) {
            case CONSTANT -> program.mentionsBy(start).forEach(meant -> countFrom(meant.to(), cause));
            case PROPERTY, ATTRIBUTE, ACTION, FAKE_ACTION ->
                program.debug().symbols(start.kind()).stream()
                        .filter(other -> other != start && isInSeries(other, start))
                        .forEach(other -> observe(onTo(cause, other)));
            default -> {}
        }
    }

    private boolean isInSeries(Symbol other, Symbol start) {
        int firstIndividual = program.debug().firstIndividualProperty();
        return other.place().file().equals(start.place().file())
                && (start.kind() != Kind.PROPERTY
                        || other.value() < firstIndividual == start.value() < firstIndividual);
    }

    private static Reference onTo(Mention cause, Symbol to) {
        return new Reference(cause.from(), to, Use.COUNT, false, cause.edge().lines());
    }

    private void observe(Reference edge) {
        if (edge.to().kind() == Kind.PROPERTY || edge.to().kind() == Kind.ATTRIBUTE) {
            read.add(Slot.of(edge.to()));
        }
        follow(edge);
    }

    private void follow(Reference edge) {
        edges.add(edge);
        if (live.add(edge.to())) {
            unvisited.add(edge.to());
        }
    }
}
