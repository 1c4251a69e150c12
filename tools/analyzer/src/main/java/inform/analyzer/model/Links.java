package inform.analyzer.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How symbols refer to each other. Both the story decoder and the reader of exact references fill this in. */
public final class Links {
    private record Send(
            Symbol sender, int property, @Nullable Symbol receiver) {}

    private record Method(Symbol owner, Symbol routine, boolean possible) {}

    private final Set<Reference> references = new LinkedHashSet<>();
    private final Map<Symbol, ObjectFacts> objects = new HashMap<>();
    private final Map<String, Symbol> tables = new LinkedHashMap<>();
    private final Set<Send> sends = new LinkedHashSet<>();
    private final Map<Integer, List<Method>> methodsByProperty = new HashMap<>();

    /** The symbol that stands for a table of the compiler's. */
    public Symbol table(String name) {
        return tables.computeIfAbsent(name, Symbol::table);
    }

    public void add(Symbol from, Symbol to, Use use, boolean possible) {
        references.add(new Reference(from, to, use, possible));
    }

    /** Notes that a routine is a value of the owner's property. */
    public void addMethod(Symbol owner, int property, Symbol routine, boolean possible) {
        add(owner, routine, Use.ADDRESS, possible);
        methodsByProperty
                .computeIfAbsent(property, unused -> new ArrayList<>())
                .add(new Method(owner, routine, possible));
    }

    /** Notes a message send. The receiver is null unless it is a constant. */
    public void addSend(Symbol sender, int property, @Nullable Symbol receiver) {
        sends.add(new Send(sender, property, receiver));
    }

    public void describe(Symbol object, ObjectFacts facts) {
        objects.put(object, facts);
    }

    public ObjectFacts facts(Symbol object) {
        return objects.getOrDefault(object, ObjectFacts.UNKNOWN);
    }

    public Collection<Symbol> tables() {
        return tables.values();
    }

    /** Every reference, with an edge from each sender to each routine that could answer its message. */
    public List<Reference> references() {
        Set<Reference> all = new LinkedHashSet<>(references);
        for (Send send : sends) {
            for (Method method : methodsByProperty.getOrDefault(send.property(), List.of())) {
                if (mayAnswer(send.receiver(), method.owner())) {
                    all.add(new Reference(send.sender(), method.routine(), Use.MESSAGE, method.possible()));
                }
            }
        }
        all.removeIf(edge -> edge.possible() && all.contains(new Reference(edge.from(), edge.to(), edge.use(), false)));
        return List.copyOf(all);
    }

    /** The classes that an object or class inherits from, directly or not. */
    public Set<Symbol> ancestors(Symbol object) {
        Set<Symbol> found = new LinkedHashSet<>();
        Deque<Symbol> pending = new ArrayDeque<>(facts(object).classes());
        while (!pending.isEmpty()) {
            Symbol next = pending.remove();
            if (found.add(next)) {
                pending.addAll(facts(next).classes());
            }
        }
        return found;
    }

    private boolean mayAnswer(@Nullable Symbol receiver, Symbol owner) {
        return receiver == null
                || receiver == owner
                || owner.kind() == Kind.TABLE
                || (owner.kind() == Kind.CLASS && ancestors(receiver).contains(owner));
    }
}
