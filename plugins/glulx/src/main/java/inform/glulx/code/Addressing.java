package inform.glulx.code;

import inform.image.ImageBuilder;
import inform.model.Global;
import inform.model.Value;
import org.jspecify.annotations.Nullable;

/** What is known about addresses before the code is written, and lets operands be short. */
public interface Addressing {
    /** What {@link #ramOffset} answers for any other value. */
    int NOT_IN_RAM = ImageBuilder.NOT_IN_RAM;

    /** How far a variable is from the start of RAM. */
    int ramOffset(Global global);

    /** How far an address is from the start of RAM. */
    int ramOffset(Value value);

    /** Whether an address is sure to fit a two-byte constant. */
    boolean isLow(Value value);

    /** Where a word in ROM holds this value, if one does. */
    ConstantPool.@Nullable Slot slotOf(Value value);
}
