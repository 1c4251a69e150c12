package inform.inter.syntax;

import java.util.Locale;

/** The annotations that change what a program means. Any others are kept, and ignored. */
public enum Annotation {
    /** The name that Inform 6 text and the veneer know a symbol by. */
    TRANSLATION,
    /** Inform 6 text to add to the definition of an object or class. */
    APPEND,
    /** The definition was made from Inform 6 source. */
    ASSIMILATED,
    /** A constant is an object; an enumeration is the root of the objects. */
    OBJECT,
    /** The root of the objects is a class of its own, rather than {@code Object}. */
    CLASS,
    FAKE_ACTION,
    ACTION,
    META,
    /** The symbol has no name in the story. */
    ANONYMOUS,
    /** The name of a function in traces and debug files. */
    NAME,
    TRACED,
    /** A function belongs to a library. */
    SYSTEM,
    ATTRIBUTE,
    COMMON,
    ADDITIVE,
    /** The default value of a common property. */
    DEFAULT,
    /** A constant is another name for a property or attribute. */
    ALIAS,
    PRIVATE,
    SHORT_NAME,
    PARENT,
    /** A list of the classes that an object or class has besides its first. */
    CLASSES,
    STATIC,
    /** A list of bytes is bounded by a byte. */
    STRING,
    /** A list of bytes is bounded by a word. */
    BUFFER,
    LOW_STRING,
    /** The first data field of a dictionary word. */
    FLAGS,
    /** The third data field of a dictionary word. */
    DATA,
    /** A dictionary word takes the next place in the table of prepositions. */
    PREPOSITION,
    /** The program reaches a variable through its address as well. */
    EXPOSED,
    /** An opcode's first operand holds the number of the variable that is meant. */
    INDIRECT;

    private final String spelling = "__" + name().toLowerCase(Locale.ROOT);

    /** Whether Inform's own tool knows it. */
    boolean isStandard() {
        return this == TRANSLATION || this == APPEND || this == ASSIMILATED || this == OBJECT || this == FAKE_ACTION;
    }

    /** Whether this is the spelling of one that only this compiler knows. */
    static boolean isOurs(String spelling) {
        for (Annotation annotation : values()) {
            if (annotation.spelling.equals(spelling)) {
                return !annotation.isStandard();
            }
        }
        return false;
    }

    public String spelling() {
        return spelling;
    }
}
