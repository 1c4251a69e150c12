package inform.analyzer.model;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How symbols refer to each other. Both the story decoder and the reader of exact references fill this in. */
public final class Links {
    public static final String ACTIONS_TABLE = "actions table";
    public static final String GRAMMAR_TABLE = "grammar table";
    public static final String INLINED_VENEER = "inlined veneer";

    private final Set<Mention> mentions = new LinkedHashSet<>();
    private final Map<Symbol, ObjectFacts> objects = new HashMap<>();
    private final Map<String, Symbol> tables = new LinkedHashMap<>();

    /** The symbol that stands for a table of the compiler's. */
    public Symbol table(String name) {
        return tables.computeIfAbsent(name, Symbol::table);
    }

    public void add(Mention mention) {
        mentions.add(mention);
    }

    public void add(Reference edge) {
        add(Mention.of(edge, Access.VALUE));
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

    public Collection<Mention> mentions() {
        return mentions;
    }

    /** Every reference once, with an edge from each routine to each that it can run without naming it. */
    public List<Reference> references() {
        record Key(Symbol from, Symbol to, Use use) {}
        Map<Key, Reference> merged = new LinkedHashMap<>();
        Stream<Reference> written = mentions.stream()
                .filter(mention -> !mention.isMessage() && !mention.to().isTable())
                .map(Mention::edge);
        Stream.concat(written, new Dispatch(this).edges().stream())
                .forEach(
                        edge -> merged.merge(new Key(edge.from(), edge.to(), edge.use()), edge, Reference::mergedWith));
        return List.copyOf(merged.values());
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

    /** Whether a message to the receiver, or with none to any object, can run what the owner holds. */
    public boolean mayAnswer(@Nullable Symbol receiver, Symbol owner) {
        return receiver == null
                || receiver == owner
                || owner.isTable()
                || (owner.kind() == Kind.CLASS && ancestors(receiver).contains(owner));
    }
}
