package inform.glulx.code;

import inform.emit.EncodedRoutine;
import inform.emit.Segment;
import inform.image.Use;
import inform.model.DataArray;
import inform.model.Displaced;
import inform.model.Numeral;
import inform.model.Value;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Words near the start of ROM that hold the code's commonest long constants. An operand that reads one takes one or two
 * bytes, where the constant itself would take up to four.
 */
public final class ConstantPool {
    /** The words between the header, which ends at 60, and the last one-byte address. */
    private static final int NEAR_SLOTS = (0x100 - 60) / Integer.BYTES;

    /** The words in the upper half of what a two-byte address reaches. Short constants reach the lower half. */
    private static final int FAR_SLOTS = 0x8000 / Integer.BYTES;

    private final DataArray near = newArray();
    private final DataArray far = newArray();
    private final Map<Value, Slot> slots = new HashMap<>();

    /** A word of the pool, and the bytes that an operand takes to read it. */
    public record Slot(Displaced address, int width) {}

    private static DataArray newArray() {
        return new DataArray(null, DataArray.Kind.WORDS, true, SourceMap.NOWHERE);
    }

    /** Gives the one-byte addresses to the values that gain, which must come commonest first. */
    public void fillNear(List<Use> uses) {
        fill(near, uses, Byte.BYTES, NEAR_SLOTS);
    }

    /** Likewise the two-byte addresses. */
    public void fillFar(List<Use> uses) {
        fill(far, uses, Short.BYTES, FAR_SLOTS);
    }

    private void fill(DataArray array, List<Use> uses, int width, int capacity) {
        List<Value> entries = new ArrayList<>();
        for (Use use : uses) {
            boolean gains = use.count() * (widthOf(use.value()) - width) > Integer.BYTES;
            if (gains && entries.size() < capacity && !slots.containsKey(use.value())) {
                slots.put(use.value(), new Slot(new Displaced(array, entries.size() * Integer.BYTES), width));
                entries.add(use.value());
            }
        }
        array.fill(entries.size(), entries.toArray(new Value[0]));
    }

    private static int widthOf(Value value) {
        return value instanceof Numeral numeral ? Modes.constantWidth(numeral.value()) : Integer.BYTES;
    }

    public @Nullable Slot slotOf(Value value) {
        return slots.get(value);
    }

    public boolean isEmpty() {
        return slots.isEmpty();
    }

    /** It must directly follow the header. */
    public DataArray near() {
        return near;
    }

    /** It must end within the first 64 kB. */
    public DataArray far() {
        return far;
    }

    /** What the operands that read the pool save in these routines, less the pool's own size. */
    public int saving(List<EncodedRoutine> routines) {
        int saved = -near.sizeInBytes(Integer.BYTES) - far.sizeInBytes(Integer.BYTES);
        for (EncodedRoutine routine : routines) {
            Segment bytes = routine.bytes();
            for (int i = 0; i < bytes.relocationCount(); i++) {
                if (bytes.relocationValue(i) instanceof Displaced slot && (slot.base() == near || slot.base() == far)) {
                    Value value = ((DataArray) slot.base()).entries()[slot.offset() / Integer.BYTES];
                    saved += widthOf(value) - bytes.relocationWidth(i);
                }
            }
        }
        return saved;
    }
}
