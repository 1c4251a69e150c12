package inform.source;

import static inform.source.Severity.ERROR;
import static inform.source.Severity.FATAL;
import static inform.source.Severity.WARNING;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Every kind of diagnostic. A constant's name in kebab case is its id, which users write in {@code
 * --warn} and in silencing comments, so a constant is never renamed.
 */
public enum Problem {
    // Options and files
    BAD_OPTION(ERROR, "An option has a value that cannot be used"),
    IGNORED_OPTION(WARNING, "An option is unknown or malformed, and has no effect"),
    ADJUSTED_OPTION(WARNING, "A setting was changed to the nearest value that works"),
    MISSING_FILE(FATAL, "A source, include or option file cannot be found"),
    UNREADABLE_FILE(FATAL, "An input is a folder, is not text, is too big or cannot be read"),
    INCLUDE_DEPTH(FATAL, "Files include each other too deeply, usually in a cycle"),
    UNWRITABLE_FILE(FATAL, "An output cannot be written, or would replace a source file"),
    UNKNOWN_WARNING(WARNING, "A silencing comment names no known warning"),

    // Characters and syntax
    SYNTAX(ERROR, "The text does not follow the language's grammar"),
    BAD_CHARACTER(ERROR, "A character cannot be used here, or cannot be represented"),
    OBSOLETE(WARNING, "A construct still works, but has a modern replacement"),

    // Names and declarations
    UNDEFINED_NAME(ERROR, "A name is used but never defined"),
    DUPLICATE_NAME(ERROR, "A name is defined twice"),

    // Statements and expressions

    // Passes
    UNREACHED_ROUTINE(WARNING, "Nothing that can run refers to a routine; $WARN_UNUSED_ROUTINES asks for this"),

    // Back ends
    MACHINE_LIMIT(ERROR, "The program exceeds what the virtual machine can hold"),
    UNSUPPORTED(ERROR, "The chosen machine or version lacks a feature"),

    // The compiler itself
    COMPILER_LIMIT(ERROR, "The program exceeds one of the compiler's stated limits"),
    TOO_MANY_ERRORS(FATAL, "The compiler gave up after a hundred errors"),
    OUT_OF_MEMORY(FATAL, "The compiler ran out of memory or stack"),
    INTERNAL_ERROR(FATAL, "A fault in the compiler or in a plugin");

    private final Severity severity;
    private final String description;

    Problem(Severity severity, String description) {
        this.severity = severity;
        this.description = description;
    }

    /** Returns the problem with this id, or null if there is none. */
    public static @Nullable Problem withId(String id) {
        for (Problem problem : values()) {
            if (problem.id().equalsIgnoreCase(id)) {
                return problem;
            }
        }
        return null;
    }

    /** Returns the stable name that users see, such as {@code undefined-name}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the severity that applies unless an option changes it. */
    public Severity severity() {
        return severity;
    }

    /** Returns one line for the manual. */
    public String description() {
        return description;
    }
}
