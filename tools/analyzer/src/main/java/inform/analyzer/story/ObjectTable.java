package inform.analyzer.story;

import inform.analyzer.model.Kind;
import inform.analyzer.model.ObjectFacts;
import inform.analyzer.model.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects decoded objects, then works out each one's direct classes. */
final class ObjectTable {
    /** The property in which the compiler lists an object's classes. */
    static final int CLASSES_PROPERTY = 2;

    /** @param classList every class in the order inherited: each direct class, followed by that one's own list */
    record Entry(String shortName, int parent, List<Integer> classList, int bytes) {}

    private final Findings findings;
    private final Map<Symbol, Entry> entries = new HashMap<>();

    ObjectTable(Findings findings) {
        this.findings = findings;
    }

    void add(Symbol object, Entry entry) {
        entries.put(object, entry);
    }

    void describeAll() {
        entries.forEach((object, entry) -> findings.links()
                .describe(
                        object,
                        new ObjectFacts(
                                entry.shortName(),
                                findings.object(entry.parent()),
                                directClasses(object),
                                entry.bytes(),
                                Map.of(),
                                Set.of())));
    }

    private List<Symbol> directClasses(Symbol object) {
        Set<Symbol> direct = new LinkedHashSet<>();
        Deque<Symbol> listed = new ArrayDeque<>(inherited(object));
        while (!listed.isEmpty()) {
            Symbol next = listed.remove();
            direct.add(next);
            for (Symbol ancestor : inherited(next)) {
                if (listed.peek() == ancestor) {
                    listed.remove();
                }
            }
        }
        return List.copyOf(direct);
    }

    /** The object's class list, without the mention of itself that a class has. */
    private List<Symbol> inherited(Symbol object) {
        List<Symbol> classes = new ArrayList<>();
        Entry entry = entries.get(object);
        for (int value : entry == null ? List.<Integer>of() : entry.classList()) {
            Symbol listed = findings.object(value);
            if (listed != null && listed != object && listed.kind() == Kind.CLASS) {
                classes.add(listed);
            }
        }
        return classes;
    }
}
