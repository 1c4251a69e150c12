package inform.emit;

import inform.model.DataArray;
import inform.model.Routine;
import inform.model.Text;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map from the parts of a program, compared by identity. Those that are numbered are looked up in arrays, because
 * hashing hundreds of thousands of them was the largest cost of writing a big story.
 */
public final class ThingMap<V> {
    private static final int KINDS = 3;
    private static final int UNNUMBERED = -1;

    private final List<@Nullable V> numbered = new ArrayList<>();
    private final Map<Object, V> others = new IdentityHashMap<>();

    public ThingMap() {}

    public @Nullable V get(Object thing) {
        int slot = slotOf(thing);
        if (slot < 0) {
            return others.get(thing);
        }
        return slot < numbered.size() ? numbered.get(slot) : null;
    }

    public boolean contains(Object thing) {
        return get(thing) != null;
    }

    public void put(Object thing, V value) {
        int slot = slotOf(thing);
        if (slot < 0) {
            others.put(thing, value);
            return;
        }
        while (numbered.size() <= slot) {
            numbered.add(null);
        }
        numbered.set(slot, value);
    }

    /** The kinds take turns in one list. Negative for a thing with no number. */
    private static int slotOf(Object thing) {
        if (thing instanceof Routine routine) {
            return routine.id() * KINDS;
        } else if (thing instanceof Text text) {
            return text.number() * KINDS + 1;
        }
        return thing instanceof DataArray array ? array.number() * KINDS + 2 : UNNUMBERED;
    }
}
