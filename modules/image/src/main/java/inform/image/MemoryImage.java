package inform.image;

import inform.emit.EmittedStory;
import inform.model.Global;
import inform.model.Value;

/**
 * A story's memory as it is when play begins. Words are big-endian, and need not be aligned.
 *
 * @param emitted its bytes and layout; {@link EmittedStory#publish} makes the reports and side files that were asked for
 * @param ramStart the first address that the story may write to
 * @param size where memory ends; beyond the bytes it holds zeros
 */
public record MemoryImage(EmittedStory emitted, int ramStart, int size) {
    /** From address 0. Shared: do not change it. */
    public byte[] bytes() {
        return emitted.bytes();
    }

    /** The word that an operand of the code stands for. */
    public int valueOf(Value value) {
        return emitted.layout().valueOf(value);
    }

    public int addressOf(Global global) {
        return emitted.layout().placementOf(global).address();
    }
}
