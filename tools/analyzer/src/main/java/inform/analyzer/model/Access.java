package inform.analyzer.model;

import java.util.Arrays;

/** What a definition does with a name; docs/debug-format.md describes each. */
public enum Access {
    VALUE,
    READ,
    TEST,
    SEND,
    WRITE,
    PROVIDE,
    COMPARE,
    RAISE,
    SEARCH,
    COUNT;

    /** Whether the program's behaviour can depend on the thing through this. A send has a reference of its own. */
    public boolean observes() {
        return this != WRITE && this != PROVIDE && this != COMPARE && this != SEND;
    }

    /** A word from a later release may stand for anything, as a value may. */
    public static Access of(String word) {
        return Arrays.stream(values())
                .filter(access -> access.name().equalsIgnoreCase(word))
                .findFirst()
                .orElse(VALUE);
    }
}
