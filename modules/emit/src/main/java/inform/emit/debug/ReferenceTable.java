package inform.emit.debug;

import java.util.LinkedHashMap;
import java.util.Map;

/** The references found so far, by the definition that makes them. */
final class ReferenceTable {
    final Entry directives = Entry.table("directives");
    final Entry actions = Entry.table("actions table");
    final Entry grammar = Entry.table("grammar table");
    final Entry objects = Entry.table("object table");
    final Entry globals = Entry.table("globals table");
    final Entry inlinedVeneer = Entry.table("inlined veneer");

    private final Map<Entry, Map<Reference, Occurrences>> byReferrer = new LinkedHashMap<>();

    Occurrences add(Entry from, Reference reference) {
        Map<Reference, Occurrences> references = byReferrer.get(from);
        if (references == null) {
            references = new LinkedHashMap<>();
            byReferrer.put(from, references);
        }
        Occurrences occurrences = references.get(reference);
        if (occurrences == null) {
            occurrences = new Occurrences();
            references.put(reference, occurrences);
        }
        return occurrences;
    }

    /** Adds a mention, in the value of the given property or, if that is 0, anywhere else. */
    Occurrences name(Entry from, Entry to, Access access, int property) {
        Occurrences occurrences = add(from, new Reference(to, Reference.Use.NAME, property, null));
        occurrences.accesses.add(access);
        return occurrences;
    }

    Occurrences name(Entry from, Entry to, Access access) {
        return name(from, to, access, 0);
    }

    boolean has(Entry from, Reference reference) {
        Map<Reference, Occurrences> references = byReferrer.get(from);
        return references != null && references.containsKey(reference);
    }

    Map<Entry, Map<Reference, Occurrences>> byReferrer() {
        return byReferrer;
    }
}
