package inform.glulx.code;

import inform.emit.EncodedRoutine;
import inform.emit.RoutineEncoder;
import inform.emit.Segment;
import inform.emit.Statistics;
import inform.emit.ThingMap;
import inform.image.ImageBuilder;
import inform.image.LowMemory;
import inform.image.Use;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.DataArray;
import inform.model.Global;
import inform.model.Routine;
import inform.model.Text;
import inform.model.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides what gets a short address. A two-byte constant reaches only the first 32 kB, so that goes to the routines and
 * strings that are mentioned most for their size, among those whose addresses the program cannot see.
 */
public final class AddressPlan implements Addressing, LowMemory {
    private static final int LOW_END = 0x8000;

    /** Once less than this is free, it is not worth encoding routines to see whether they fit. */
    private static final int SMALL_ROUTINE = 64;

    /** Only for ranking routines, before any is encoded. */
    private static final int BYTES_PER_INSTRUCTION = 5;

    private final ProgramCode code;
    private final ImageBuilder image;
    private final ConstantPool pool = new ConstantPool();
    private final ThingMap<Boolean> low = new ThingMap<>();

    /** A plan with no short addresses. */
    public AddressPlan(ProgramCode code, ImageBuilder image) {
        this.code = code;
        this.image = image;
    }

    /** Fills low memory, and the constant pool if asked. The encoder, which follows this plan, measures routines. */
    public void shorten(List<Use> uses, boolean pools, RoutineEncoder encoder) {
        if (!pools) {
            fillLowMemory(uses, Integer.MAX_VALUE, encoder);
            return;
        }
        List<Use> commonestFirst = new ArrayList<>(uses);
        Collections.sort(commonestFirst);
        // The one-byte addresses are the very ones that may have to stay clear.
        pool.fillNear(image.keepsSmallNumbersClear() ? List.of() : commonestFirst);
        // A slot in the pool costs what two uses of a short address save, so low memory can gain no more than that.
        fillLowMemory(uses, 2, encoder);
        List<Use> high = new ArrayList<>();
        for (Use use : commonestFirst) {
            if (!low.contains(use.value())) {
                high.add(use);
            }
        }
        pool.fillFar(high);
    }

    /** A routine can only shrink after it is measured, as more of what it mentions becomes low. */
    private void fillLowMemory(List<Use> uses, int mostUsesThatCount, RoutineEncoder encoder) {
        int free = LOW_END - ImageBuilder.FIRST_ADDRESS - pool.near().sizeInBytes(Integer.BYTES);
        for (long key : ranking(uses, mostUsesThatCount)) {
            Value value = uses.get((int) key).value();
            int size = estimatedSize(value);
            if (value instanceof Routine routine) {
                size = size <= free && free >= SMALL_ROUTINE
                        ? encoder.encode(codeOf(routine)).bytes().size()
                        : LOW_END;
            }
            if (size <= free) {
                free -= size;
                markLow(value);
            }
        }
    }

    private void markLow(Value value) {
        for (Value alias : value instanceof Text text ? image.textsSharing(text) : List.of(value)) {
            low.put(alias, true);
        }
    }

    /** Indexes of uses in the low half of each key, the fewest bytes per use first. */
    private long[] ranking(List<Use> uses, int mostUsesThatCount) {
        long[] keys = new long[uses.size()];
        int count = 0;
        for (int index = 0; index < keys.length; index++) {
            Use use = uses.get(index);
            if (image.mayGoAnywhere(use.value()) && slotOf(use.value()) == null) {
                float bytesPerUse = (float) estimatedSize(use.value()) / Math.min(use.count(), mostUsesThatCount);
                keys[count++] = (long) Float.floatToIntBits(bytesPerUse) << Integer.SIZE | index;
            }
        }
        Arrays.sort(keys, 0, count);
        return Arrays.copyOf(keys, count);
    }

    private int estimatedSize(Value value) {
        return value instanceof Text text
                ? image.sizeOf(text)
                : (codeOf((Routine) value).instructionArray().length + 1) * BYTES_PER_INSTRUCTION;
    }

    private RoutineCode codeOf(Routine routine) {
        return Objects.requireNonNull(code.codeOf(routine), routine.name());
    }

    @Override
    public DataArray nearPool() {
        return pool.near();
    }

    @Override
    public DataArray farPool() {
        return pool.far();
    }

    @Override
    public int ramOffset(Global global) {
        return image.ramOffset(global);
    }

    @Override
    public int ramOffset(Value value) {
        return image.ramOffset(value);
    }

    @Override
    public boolean isLow(Value value) {
        return (value instanceof Text || value instanceof Routine) && low.contains(value);
    }

    @Override
    public ConstantPool.@Nullable Slot slotOf(Value value) {
        return pool.isEmpty() ? null : pool.slotOf(standardForm(value));
    }

    private Value standardForm(Value value) {
        return value instanceof Text text ? image.textsSharing(text).get(0) : value;
    }

    @Override
    public void addSavings(Statistics statistics, List<EncodedRoutine> routines) {
        statistics.addSaving(saving(routines), "two-byte addresses");
        statistics.addSaving(pool.saving(routines), "the constant pool");
    }

    /** What the two-byte addresses in these routines save. */
    private int saving(List<EncodedRoutine> routines) {
        int saved = 0;
        for (EncodedRoutine routine : routines) {
            Segment bytes = routine.bytes();
            for (int i = 0; i < bytes.relocationCount(); i++) {
                boolean isShort = bytes.relocationWidth(i) == Short.BYTES && isLow(bytes.relocationValue(i));
                saved += isShort ? Integer.BYTES - Short.BYTES : 0;
            }
        }
        return saved;
    }
}
