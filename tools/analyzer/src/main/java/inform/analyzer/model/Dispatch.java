package inform.analyzer.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Follows the calls that go through a table: of properties, of actions or of grammar. */
final class Dispatch {
    private final Links links;
    private final Map<Integer, List<Reference>> methodsByProperty = new HashMap<>();
    private final Map<Symbol, List<Reference>> routinesByTable = new HashMap<>();
    private final List<Reference> edges = new ArrayList<>();

    Dispatch(Links links) {
        this.links = links;
        for (Mention mention : links.mentions()) {
            if (mention.edge().use() != Use.ADDRESS) {
                continue;
            }
            if (mention.property() != 0) {
                methodsByProperty
                        .computeIfAbsent(mention.property(), unused -> new ArrayList<>())
                        .add(mention.edge());
            } else if (mention.from().isTable() || mention.from().kind() == Kind.ACTION) {
                routinesByTable
                        .computeIfAbsent(mention.from(), unused -> new ArrayList<>())
                        .add(mention.edge());
            }
        }
        links.mentions().stream().filter(mention -> mention.from().isRoutine()).forEach(this::follow);
    }

    /** A routine that sends a message also names its property, which adds nothing. */
    List<Reference> edges() {
        Set<List<Symbol>> sent = edges.stream()
                .filter(edge -> edge.use() == Use.MESSAGE)
                .map(edge -> List.of(edge.from(), edge.to()))
                .collect(Collectors.toSet());
        return edges.stream()
                .filter(edge -> edge.use() == Use.MESSAGE || !sent.contains(List.of(edge.from(), edge.to())))
                .toList();
    }

    private void follow(Mention mention) {
        Symbol to = mention.to();
        if (to.kind() == Kind.PROPERTY && (mention.isMessage() || mention.has(Access.VALUE))) {
            methodsByProperty.getOrDefault(to.value(), List.of()).stream()
                    .filter(method -> links.mayAnswer(mention.receiver(), method.from()))
                    .forEach(method -> add(mention, method, mention.isMessage() ? Use.MESSAGE : Use.DISPATCH));
        } else if (mention.has(to.isTable() ? Access.READ : Access.RAISE)) {
            routinesByTable.getOrDefault(to, List.of()).forEach(held -> add(mention, held, Use.DISPATCH));
        }
    }

    private void add(Mention cause, Reference held, Use use) {
        Reference site = cause.edge();
        edges.add(new Reference(site.from(), held.to(), use, site.possible() || held.possible(), site.lines()));
    }
}
