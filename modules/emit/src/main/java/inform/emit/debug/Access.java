package inform.emit.debug;

import java.util.Locale;

/** What a definition does with a name. The analyzer tells dead data from live by these. */
enum Access {
    /** It takes the value, and so may do anything with it. */
    VALUE,
    /** It fetches a property's value or address. */
    READ,
    /** It asks whether an object has an attribute or provides a property, or whether some property is this one. */
    TEST,
    SEND,
    /** It stores in a variable, array or property, or sets an attribute. */
    WRITE,
    /** An object's definition gives it the property. */
    PROVIDE,
    /** It asks whether some action is this one. */
    COMPARE,
    /** A grammar line or a statement starts the action. */
    RAISE,
    /** A loop over all objects picks out those that have the attribute or property. */
    SEARCH,
    /** It does arithmetic on the number, which can lead to the neighbouring ones. */
    COUNT;

    final String word = name().toLowerCase(Locale.ROOT);
}
