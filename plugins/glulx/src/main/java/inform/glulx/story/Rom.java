package inform.glulx.story;

import inform.emit.EncodedRoutine;
import inform.glulx.text.StoredString;
import inform.glulx.text.StringEncoder;
import inform.glulx.text.StringPool;
import inform.model.DataArray;
import inform.model.Text;
import java.util.List;

/** Writes the read-only part of a story. What has a short address comes first, and the rest follows in order. */
final class Rom {
    /**
     * The veneer tells a number from a routine or string by the byte at that address, and libraries ask it about
     * values such as {@code capacity 100}. With zeros below this, no small number is ever mistaken for either.
     */
    static final int FIRST_ADDRESS = 256;

    private final Area story;
    private final AddressPlan plan;
    private int decodingTable;

    Rom(Area story, AddressPlan plan) {
        this.story = story;
        this.plan = plan;
    }

    void write(List<EncodedRoutine> routines, StringPool strings, StringEncoder encoder, List<DataArray> arrays) {
        Header.reserve(story);
        if (plan.keepsSmallNumbersClear()) {
            story.pad(FIRST_ADDRESS);
        }
        writePool(plan.pool().near());
        writeRoutines(routines, true);
        writeStrings(strings, true);
        writePool(plan.pool().far());
        writeRoutines(routines, false);
        if (encoder.needsTable()) {
            decodingTable = story.here();
            encoder.writeTable(story.bytes());
            story.endSection("string decoding table");
        }
        writeStrings(strings, false);
        for (DataArray array : arrays) {
            if (array.isReadOnly()) {
                story.addArray(array);
            }
        }
        story.endSection("static array space");
    }

    private void writePool(DataArray pool) {
        story.addArray(pool);
        story.endSection("constant pool");
    }

    private void writeRoutines(List<EncodedRoutine> routines, boolean low) {
        for (EncodedRoutine routine : routines) {
            if (plan.isLow(routine.routine()) == low) {
                story.layout().placeRoutine(routine, story.here(), story.here());
                story.bytes().append(routine.bytes());
            }
        }
        story.endSection("code area");
    }

    private void writeStrings(StringPool strings, boolean low) {
        for (StoredString string : strings.strings()) {
            if (plan.isLow(string.first()) == low) {
                int start = story.here();
                story.bytes().add(string.bytes());
                for (Text text : string.texts()) {
                    story.placeSince(start, text);
                }
            }
        }
        story.endSection("strings area");
    }

    /** Its address, or 0 if there is none. */
    int decodingTable() {
        return decodingTable;
    }
}
