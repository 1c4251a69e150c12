package inform.emit;

import inform.model.Displaced;
import inform.model.GameObject;
import inform.model.Global;
import inform.model.GlobalAddress;
import inform.model.Numeral;
import inform.model.SystemConstant;
import inform.model.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where everything lies in a story. A back end fills it in; relocations, reports and the debug file read it. */
public final class Layout {
    /** A stretch of the story, named as in the debug file, from {@code start} up to {@code end}. */
    public record Section(String name, int start, int end) {}

    /**
     * Where one thing lies.
     *
     * @param value what the program calls it, which may be a packed address or a number
     */
    public record Placement(int value, int address, int size) {}

    private final List<Section> sections = new ArrayList<>();
    private final ThingMap<Placement> placements = new ThingMap<>();
    private final List<Object> placed = new ArrayList<>();
    private final Map<String, Integer> systemConstants = new LinkedHashMap<>();
    private final List<EncodedRoutine> routines = new ArrayList<>();
    private final Map<GameObject, Integer> propertyBytes = new IdentityHashMap<>();
    private final List<Global> shownByInterpreter = new ArrayList<>();
    private boolean localsByOffset;
    private int end;

    public Layout() {}

    /** Names the bytes from the end of the last section up to {@code address}, if there are any. */
    public void endSection(String name, int address) {
        if (address > end) {
            sections.add(new Section(name, end, address));
            end = address;
        }
    }

    /** In order of address, with no gaps. Names may repeat. */
    public List<Section> sections() {
        return Collections.unmodifiableList(sections);
    }

    /** Places a text, array, object, dictionary word, global variable or grammar line whose value is its address. */
    public void place(Object thing, int address, int size) {
        place(thing, address, address, size);
    }

    public void place(Object thing, int value, int address, int size) {
        placed.add(thing);
        placements.put(thing, new Placement(value, address, size));
    }

    /** Counts a table of properties towards its object's size. */
    public void addPropertyBytes(GameObject object, int size) {
        propertyBytes.put(object, propertyBytes(object) + size);
    }

    public int propertyBytes(GameObject object) {
        return propertyBytes.getOrDefault(object, 0);
    }

    /** The globals that the interpreter itself reads, for its status line. The back end adds to the list. */
    public List<Global> shownByInterpreter() {
        return shownByInterpreter;
    }

    /** Says that the machine finds a local by its offset in the call frame, not by a number that counts from 1. */
    public void markLocalsByOffset() {
        localsByOffset = true;
    }

    public boolean hasLocalsByOffset() {
        return localsByOffset;
    }

    public void placeRoutine(EncodedRoutine routine, int value, int address) {
        routines.add(routine);
        place(routine.routine(), value, address, routine.bytes().size());
    }

    /** Takes in a part that was laid out from address 0 and now lies at {@code base}. Its values are all addresses. */
    public void include(Layout part, int base) {
        propertyBytes.putAll(part.propertyBytes);
        for (Section section : part.sections) {
            endSection(section.name(), base + section.end());
        }
        for (Object thing : part.placed) {
            Placement placement = part.placementOf(thing);
            place(thing, base + placement.address(), placement.size());
        }
        for (Map.Entry<String, Integer> constant : part.systemConstants.entrySet()) {
            define(constant.getKey(), base + constant.getValue());
        }
    }

    /** In the order placed. */
    public List<EncodedRoutine> routines() {
        return Collections.unmodifiableList(routines);
    }

    /** Null for a thing that is not in the story. */
    public @Nullable Placement find(Object thing) {
        return placements.get(thing);
    }

    public Placement placementOf(Object thing) {
        Placement placement = placements.get(thing);
        if (placement == null) {
            throw new IllegalStateException("The story refers to " + thing + ", which is not in it");
        }
        return placement;
    }

    /** Gives {@code #name} its value. */
    public void define(String name, int value) {
        systemConstants.put(name, value);
    }

    public Map<String, Integer> systemConstants() {
        return Collections.unmodifiableMap(systemConstants);
    }

    /** Whether {@link #valueOf} can answer: not so for a routine or text that was left out. */
    public boolean knows(Value value) {
        if (value instanceof Displaced displaced) {
            return knows(displaced.base());
        } else if (value instanceof GlobalAddress address) {
            return placements.contains(address.global());
        } else if (value instanceof SystemConstant constant) {
            return systemConstants.containsKey(constant.name());
        }
        return value instanceof Numeral || placements.contains(value);
    }

    /** The word that a resolved value is in the story. */
    public int valueOf(Value value) {
        if (value instanceof Numeral numeral) {
            return numeral.value();
        } else if (value instanceof Displaced displaced) {
            return valueOf(displaced.base()) + displaced.offset();
        } else if (value instanceof GlobalAddress address) {
            return placementOf(address.global()).address();
        } else if (value instanceof SystemConstant constant) {
            return Objects.requireNonNull(systemConstants.get(constant.name()), constant.name());
        }
        return placementOf(value).value();
    }
}
