package inform.c;

import inform.model.Global;
import java.util.HashSet;
import java.util.Set;

/** Turns Inform's names into distinct C identifiers. A prefix keeps them from C's keywords and the run-time's names. */
final class Identifiers {
    private final String prefix;
    private final Set<String> taken = new HashSet<>();

    Identifiers(String prefix) {
        this.prefix = prefix;
    }

    String add(String name) {
        StringBuilder plain = new StringBuilder(prefix);
        for (char letter : name.toCharArray()) {
            plain.append(letter < 0x80 && Character.isLetterOrDigit(letter) ? letter : '_');
        }
        String identifier = plain.toString();
        for (int number = taken.size(); !taken.add(identifier); number++) {
            identifier = plain + "_" + number;
        }
        return identifier;
    }

    /** The number keeps apart two variables whose names differ only in what C cannot spell. */
    static String of(Global global) {
        return new Identifiers("g" + global.number() + "_").add(global.name());
    }
}
