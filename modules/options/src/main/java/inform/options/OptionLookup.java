package inform.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Matches what users type against the constants of an option table. */
final class OptionLookup {
    private OptionLookup() {}

    static <E extends Enum<E>> @Nullable E find(E[] table, String name) {
        for (E entry : table) {
            if (entry.name().equalsIgnoreCase(name)) {
                return entry;
            }
        }
        return null;
    }

    static String spell(Enum<?> entry) {
        return entry.name().toLowerCase(Locale.ROOT);
    }

    static List<String> of(Enum<?>[] table) {
        List<String> names = new ArrayList<>();
        for (Enum<?> entry : table) {
            names.add(spell(entry));
        }
        return names;
    }
}
