package inform.image.layout;

import inform.emit.Layout;
import inform.emit.Segment;
import inform.model.DataArray;
import inform.model.Displaced;
import inform.model.Numeral;
import inform.model.SystemConstant;
import inform.model.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of memory being written, together with the record of what lies where in it. */
final class Area {
    /** The global variables come first in RAM. */
    private static final SystemConstant RAM_START = new SystemConstant("globals_array");

    private static final int FIRST_CAPACITY = 1 << 16;

    private final Segment bytes = new Segment(FIRST_CAPACITY);
    private final Layout layout = new Layout();

    /** The address of the byte this far into RAM. */
    static Value inRam(int offset) {
        return new Displaced(RAM_START, offset);
    }

    Segment bytes() {
        return bytes;
    }

    Layout layout() {
        return layout;
    }

    /** The offset of the next byte. */
    int here() {
        return bytes.size();
    }

    void addWord(int number) {
        bytes.add(number, Integer.BYTES);
    }

    /** Null stands for zero. */
    void addWord(@Nullable Value value) {
        bytes.add(value == null ? Numeral.ZERO : value, Integer.BYTES);
    }

    void addWords(List<? extends Value> values) {
        for (Value value : values) {
            addWord(value);
        }
    }

    void addShort(int number) {
        bytes.add(number, Short.BYTES);
    }

    void addArray(DataArray array) {
        int start = here();
        bytes.add(array.length(), array.kind().headerSize(Integer.BYTES));
        int entrySize = array.kind().entrySize(Integer.BYTES);
        for (Value entry : array.entries()) {
            bytes.add(entry, entrySize);
        }
        bytes.addZeros((array.length() - array.entries().length) * entrySize);
        placeSince(start, array);
    }

    /** Records that a thing takes the bytes from {@code start} to here. */
    void placeSince(int start, Object thing) {
        layout.place(thing, start, here() - start);
    }

    /** Makes {@code #name} the address of the next byte. */
    void define(String name) {
        layout.define(name, here());
    }

    void endSection(String name) {
        layout.endSection(name, here());
    }

    /** Adds zeros up to a multiple of {@code unit}. */
    void pad(int unit) {
        bytes.align(unit);
        endSection("zero padding");
    }

    void append(Area part) {
        layout.include(part.layout, here());
        bytes.append(part.bytes);
    }
}
