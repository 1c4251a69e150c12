package inform.image.layout;

import inform.emit.EncodedRoutine;
import inform.image.ImageBuilder;
import inform.image.LowMemory;
import inform.image.text.StoredString;
import inform.image.text.StringEncoder;
import inform.image.text.StringPool;
import inform.model.DataArray;
import inform.model.Text;
import inform.model.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes the read-only part of a story. What has a short address comes first. The routines and strings whose addresses
 * the program has come last, in the order of the source, since programs compare those with each other and with numbers.
 */
final class Rom {
    private enum Place {
        LOW,
        ANY,
        OBSERVED
    }

    private final Area story;
    private final int lowestObserved;
    private final ImageBuilder image;
    private final LowMemory low;
    private int decodingTable;

    /** Nothing whose address the program has goes below {@code lowestObserved}. */
    Rom(Area story, ImageBuilder image, LowMemory low, int lowestObserved) {
        this.lowestObserved = lowestObserved;
        this.story = story;
        this.image = image;
        this.low = low;
    }

    void write(List<EncodedRoutine> routines, StringPool strings, StringEncoder encoder, List<DataArray> arrays) {
        Header.reserve(story);
        // The veneer tells a number from a routine or string by the byte at that address, and libraries ask it about
        // values such as `capacity 100`. With zeros there, no small number is ever mistaken for either.
        if (image.keepsSmallNumbersClear()) {
            story.pad(ImageBuilder.FIRST_ADDRESS);
        }
        writePool(low.nearPool());
        writeRoutines(routines, Place.LOW);
        writeStrings(stringsIn(Place.LOW, strings));
        writePool(low.farPool());
        writeRoutines(routines, Place.ANY);
        writeStrings(stringsIn(Place.ANY, strings));
        if (encoder.needsTable()) {
            decodingTable = story.here();
            encoder.writeTable(story.bytes());
            story.endSection("string decoding table");
        }
        story.bytes().addZeros(Math.max(0, lowestObserved - story.here()));
        story.endSection("zero padding");
        writeRoutines(routines, Place.OBSERVED);
        writeStrings(inSourceOrder(stringsIn(Place.OBSERVED, strings)));
        for (DataArray array : arrays) {
            if (array.isReadOnly()) {
                story.addArray(array);
            }
        }
        story.endSection("static array space");
    }

    private void writePool(@Nullable DataArray pool) {
        if (pool != null) {
            story.addArray(pool);
            story.endSection("constant pool");
        }
    }

    private Place placeOf(Value value) {
        return low.isLow(value) ? Place.LOW : image.mayGoAnywhere(value) ? Place.ANY : Place.OBSERVED;
    }

    private void writeRoutines(List<EncodedRoutine> routines, Place place) {
        for (EncodedRoutine routine : routines) {
            if (placeOf(routine.routine()) == place) {
                story.layout().placeRoutine(routine, story.here(), story.here());
                story.bytes().append(routine.bytes());
            }
        }
        story.endSection("code area");
    }

    private List<StoredString> stringsIn(Place place, StringPool pool) {
        List<StoredString> strings = new ArrayList<>();
        for (StoredString string : pool.strings()) {
            if (placeOf(string.first()) == place) {
                strings.add(string);
            }
        }
        return strings;
    }

    private static List<StoredString> inSourceOrder(List<StoredString> strings) {
        long[] keys = new long[strings.size()];
        for (int index = 0; index < keys.length; index++) {
            keys[index] =
                    (long) Objects.requireNonNull(strings.get(index).owner()).number() << Integer.SIZE | index;
        }
        Arrays.sort(keys);
        List<StoredString> ordered = new ArrayList<>(keys.length);
        for (long key : keys) {
            ordered.add(strings.get((int) key));
        }
        return ordered;
    }

    private void writeStrings(List<StoredString> strings) {
        for (StoredString string : strings) {
            int start = story.here();
            story.bytes().add(string.bytes());
            for (Text text : string.texts()) {
                story.placeSince(start, text);
            }
        }
        story.endSection("strings area");
    }

    /** Its address, or 0 if there is none. */
    int decodingTable() {
        return decodingTable;
    }
}
