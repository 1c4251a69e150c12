package inform.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A program as it was at one moment. Nothing that is done to the program later changes this value, which can be
 * restored any number of times. Trees and texts never change, so they are shared and not copied.
 */
public final class Snapshot {
    private final Program program;
    private final List<Runnable> restorers = new ArrayList<>();

    Snapshot(Program program) {
        this.program = program;
    }

    /** Puts the program back as it was, and returns it. Snapshots that were taken after this one are then void. */
    public Program restore() {
        for (Runnable restorer : restorers) {
            restorer.run();
        }
        return program;
    }

    /** Each class of the model saves its own fields, in its {@code saveIn}, so that the two stand together. */
    void add(Runnable restorer) {
        restorers.add(restorer);
    }

    <T> void keep(Collection<T> collection) {
        List<T> saved = new ArrayList<>(collection);
        add(() -> {
            collection.clear();
            collection.addAll(saved);
        });
    }

    <K, V> void keep(Map<K, V> map) {
        Map<K, V> saved = new LinkedHashMap<>(map);
        add(() -> {
            map.clear();
            map.putAll(saved);
        });
    }

    void keep(Value[] values) {
        Value[] saved = values.clone();
        add(() -> System.arraycopy(saved, 0, values, 0, saved.length));
    }
}
