package inform.emit.debug;

import inform.model.GameObject;
import inform.model.Outline;
import inform.model.PropertyValue;
import inform.model.Routine;
import inform.source.SourceMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the definition that a source position belongs to. */
final class Owners {
    private final Outline outline;
    private final NavigableMap<Integer, Entry> routines = new TreeMap<>();
    private final NavigableMap<Integer, Entry> others = new TreeMap<>();

    Owners(Catalogue catalogue, Outline outline) {
        this.outline = outline;
        for (Entry entry : catalogue.entries()) {
            if (entry.position != SourceMap.NOWHERE && entry.kind == Entry.Kind.ROUTINE) {
                routines.putIfAbsent(entry.position, entry);
            } else if (entry.position != SourceMap.NOWHERE && entry.isObject()) {
                others.putIfAbsent(entry.position, entry);
            }
        }
        for (Entry entry : catalogue.entries()) {
            if (entry.position != SourceMap.NOWHERE
                    && entry.kind != Entry.Kind.ROUTINE
                    && !isIntroducedByObject(entry)) {
                others.putIfAbsent(entry.position, entry);
            }
        }
    }

    /** Whether this is a property that has no directive of its own, because an object simply provides it. */
    boolean isIntroducedByObject(Entry entry) {
        Entry enclosing = entry.kind == Entry.Kind.PROPERTY ? declared(entry.position) : null;
        return enclosing != null && enclosing.isObject();
    }

    /** The routine around a position, or else what its directive defines; null in any other directive. */
    @Nullable
    Entry at(int position) {
        Map.Entry<Integer, Entry> before = routines.floorEntry(position);
        if (before != null
                && before.getValue().meaning instanceof Routine routine
                && position <= routine.definition().endPosition()) {
            return before.getValue();
        }
        return declared(position);
    }

    private @Nullable Entry declared(int position) {
        Outline.Declaration declaration = outline.declarationAt(position);
        Map.Entry<Integer, Entry> before = others.floorEntry(position);
        return declaration != null && before != null && before.getKey() >= declaration.start()
                ? before.getValue()
                : null;
    }

    /** The last property that an object's own definition begins at or before a position. */
    static @Nullable PropertyValue propertyAt(GameObject object, int position) {
        PropertyValue last = null;
        for (PropertyValue value : object.features().properties()) {
            if (value.position() > object.position()
                    && value.position() <= position
                    && (last == null || value.position() > last.position())) {
                last = value;
            }
        }
        return last;
    }
}
