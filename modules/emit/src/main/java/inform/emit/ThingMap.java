package inform.emit;

import inform.model.DataArray;
import inform.model.Routine;
import inform.model.Text;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map from the parts of a program, compared by identity. Those that are numbered are looked up in arrays, because
 * hashing hundreds of thousands of them was the largest cost of writing a big story.
 */
public final class ThingMap<V> {
    private static final int FIRST_CAPACITY = 1024;

    /** The values of one kind of numbered thing. */
    private static final class Column {
        private @Nullable Object[] values = {};

        @Nullable
        Object get(int number) {
            return number < values.length ? values[number] : null;
        }

        void put(int number, Object value) {
            if (number >= values.length) {
                values = Arrays.copyOf(values, Math.max(FIRST_CAPACITY, number * 2));
            }
            values[number] = value;
        }
    }

    private final Column routines = new Column();
    private final Column texts = new Column();
    private final Column arrays = new Column();
    private final Map<Object, V> others = new IdentityHashMap<>();

    public ThingMap() {}

    @SuppressWarnings("unchecked")
    public @Nullable V get(Object thing) {
        if (thing instanceof Routine routine) {
            return (V) routines.get(routine.id());
        } else if (thing instanceof Text text && text.number() >= 0) {
            return (V) texts.get(text.number());
        } else if (thing instanceof DataArray array && array.number() >= 0) {
            return (V) arrays.get(array.number());
        }
        return others.get(thing);
    }

    public boolean contains(Object thing) {
        return get(thing) != null;
    }

    public void put(Object thing, V value) {
        if (thing instanceof Routine routine) {
            routines.put(routine.id(), value);
        } else if (thing instanceof Text text && text.number() >= 0) {
            texts.put(text.number(), value);
        } else if (thing instanceof DataArray array && array.number() >= 0) {
            arrays.put(array.number(), value);
        } else {
            others.put(thing, value);
        }
    }
}
