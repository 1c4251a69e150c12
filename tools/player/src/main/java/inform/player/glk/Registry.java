package inform.player.glk;

import inform.player.machine.Fault;
import inform.player.machine.Machine;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The open windows, streams or file references, by the numbers that the story knows them by. */
final class Registry<T extends Registry.Entry> {
    private static final int MOST_OPEN = 4096;

    /** Something that the story refers to by number. */
    abstract static class Entry {
        int id;
        int rock;
    }

    private final Machine machine;
    private final String kind;
    private final NavigableMap<Integer, T> open = new TreeMap<>();
    private int lastId;

    /** Each kind starts at its own number, so that one given in place of another is noticed. */
    Registry(Machine machine, String kind, int firstId) {
        this.machine = machine;
        this.kind = kind;
        lastId = firstId - 1;
    }

    static int idOf(@Nullable Entry entry) {
        return entry == null ? 0 : entry.id;
    }

    int add(T entry, int rock) {
        if (open.size() == MOST_OPEN) {
            throw new Fault("the story has opened " + MOST_OPEN + " " + kind + "s without closing them");
        }
        entry.id = ++lastId;
        entry.rock = rock;
        open.put(entry.id, entry);
        return entry.id;
    }

    void remove(T entry) {
        open.remove(entry.id);
    }

    /** Null for 0. */
    @Nullable
    T find(int id) {
        T entry = open.get(id);
        if (entry == null && id != 0) {
            throw new Fault("Glk was given " + id + ", which is not an open " + kind);
        }
        return entry;
    }

    /** As {@link #find}, where 0 is a mistake that interpreters commonly forgive. */
    @Nullable
    T needed(Call call, int index) {
        if (call.get(index) == 0) {
            machine.undefined(call.function() + " was given no " + kind);
        }
        return find(call.get(index));
    }

    /** Oldest first. */
    Collection<T> all() {
        return open.values();
    }

    /** Newest first, as other libraries do it. */
    int iterate(Call call) {
        Map.Entry<Integer, T> next = find(call.get(0)) == null ? open.lastEntry() : open.lowerEntry(call.get(0));
        call.write(1, next == null ? 0 : next.getValue().rock);
        return next == null ? 0 : next.getKey();
    }
}
