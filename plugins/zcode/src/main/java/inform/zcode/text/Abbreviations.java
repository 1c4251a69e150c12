package inform.zcode.text;

import inform.model.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The phrases in the 96 slots that abbreviations share with dynamic strings. */
public final class Abbreviations {
    public static final int SLOTS = 96;

    private static final int[] NO_SLOTS = {};

    private final String[] phrases = new String[SLOTS];
    private final @Nullable Text[] texts = new Text[SLOTS];
    private final int[][] byFirstCode = new int[Zscii.FIRST_DYNAMIC + SLOTS][];
    private boolean empty = true;

    Abbreviations() {
        Arrays.fill(phrases, "");
        Arrays.fill(byFirstCode, NO_SLOTS);
    }

    void put(int slot, Text text, String codes) {
        phrases[slot] = codes;
        texts[slot] = text;
        // Abbreviations cannot nest, so one that holds a dynamic string is stored but never used.
        if (!codes.isEmpty() && !holdsDynamicString(codes)) {
            int[] slots = Arrays.copyOf(byFirstCode[codes.charAt(0)], byFirstCode[codes.charAt(0)].length + 1);
            slots[slots.length - 1] = slot;
            byFirstCode[codes.charAt(0)] = slots;
            empty = false;
        }
    }

    private static boolean holdsDynamicString(String codes) {
        for (int position = 0; position < codes.length(); position++) {
            if (codes.charAt(position) >= Zscii.FIRST_DYNAMIC) {
                return true;
            }
        }
        return false;
    }

    boolean isEmpty() {
        return empty;
    }

    /** As ZSCII; empty for a slot with no abbreviation. */
    String at(int slot) {
        return phrases[slot];
    }

    public @Nullable Text textAt(int slot) {
        return texts[slot];
    }

    /** In order of slot. */
    public List<Text> texts() {
        List<Text> held = new ArrayList<>();
        for (Text text : texts) {
            if (text != null) {
                held.add(text);
            }
        }
        return held;
    }

    /** One more than the highest slot that has an abbreviation. */
    public int slotsUsed() {
        int count = SLOTS;
        while (count > 0 && texts[count - 1] == null) {
            count--;
        }
        return count;
    }

    int[] startingWith(int code) {
        return byFirstCode[code];
    }
}
