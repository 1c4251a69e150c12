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
    MIXED_ENCODING(WARNING, "A UTF-8 file has stray bytes, which are read as Latin-1"),
    UNKNOWN_WARNING(WARNING, "A silencing comment names no known warning"),

    // Characters and syntax
    SYNTAX(ERROR, "The text does not follow the language's grammar"),
    BAD_CHARACTER(ERROR, "A character cannot be used here, or cannot be represented"),
    UNCLOSED_QUOTE(ERROR, "A string or dictionary word has no closing quote"),
    BAD_ESCAPE(ERROR, "An @ escape in quoted text is malformed or unknown"),
    MISSING_ENDIF(WARNING, "The source ends inside a conditional part that is being compiled"),

    OBSOLETE(WARNING, "A construct still works, but has a modern replacement"),
    LEGACY(WARNING, "An old construct is accepted only because of --legacy"),
    SEMICOLON_IN_FOR(WARNING, "The parts of a for loop are divided by semicolons rather than colons"),
    SPURIOUS_COMMA(WARNING, "A list of arguments begins or ends with a comma"),
    AMBIGUOUS_MINUS(WARNING, "A minus sign in a list subtracts, where a negative entry may have been meant"),
    MISSING_COMMA(WARNING, "A property's values include another property's name"),
    NESTED_DYNAMIC_STRING(WARNING, "An abbreviation or dynamic string holds a dynamic string"),

    // Names and declarations
    UNDEFINED_NAME(ERROR, "A name is used but never defined"),
    DUPLICATE_NAME(ERROR, "A name is defined twice"),
    UNUSED_NAME(WARNING, "A constant, variable, array, routine, class, attribute or property is never mentioned"),
    UNUSED_LOCAL(WARNING, "A local variable is never mentioned"),
    MISSPELT_PROPERTY(WARNING, "A property is given once, never read, and nearly spelt like a common one"),
    LIBRARY_INCLUDES(ERROR, "The library's files are included in part, in the wrong order, too late or not at all"),

    UNUSED_VERB(WARNING, "Extend only has left a grammar with no verbs"),
    VERB_REDECLARED(WARNING, "A verb is declared again, or extended together with an unrelated one"),
    MISPLACED_DIRECTIVE(ERROR, "A directive comes after something that it should have affected"),
    NOT_CONSTANT(ERROR, "A value must be known at this point, and is not"),
    BYTE_RANGE(WARNING, "A number does not fit the byte or field that holds it"),
    IGNORED_VALUE(WARNING, "The settings leave no room for a value"),
    USER_WARNING(WARNING, "The source says Message warning"),
    USER_ERROR(ERROR, "The source says Message error"),
    USER_FATAL_ERROR(FATAL, "The source says Message fatalerror"),

    // Statements and expressions
    NOT_ASSIGNABLE(ERROR, "Something that is not a variable, array entry or property is assigned to"),
    NO_EFFECT(ERROR, "An expression stands as a statement but does nothing"),
    BAD_ARITHMETIC(ERROR, "Arithmetic on constants divides by zero or overflows"),
    BAD_ASSEMBLY(ERROR, "An opcode's operands do not fit it"),
    UNREACHABLE_LABEL(ERROR, "A jump goes back into code that a constant condition has removed"),
    UNREACHABLE_CODE(WARNING, "A statement can never be reached"),
    UNUSED_CONDITION(WARNING, "A condition stands as a statement, and its result is not used"),
    ASSIGNMENT_AS_CONDITION(WARNING, "A condition uses = where == may have been meant"),
    SURPRISING_OR(WARNING, "'or' follows <= or >=, where it means 'and'"),
    BARE_PROPERTY(WARNING, "A property's name is used as a value, without an object"),
    WRONG_TYPE(WARNING, "A name or literal is not the kind of thing that belongs here"),
    ARRAY_OPERATOR(WARNING, "A byte array is accessed with -->, or a word array with ->"),

    // Textual Inter and templates
    INTER_TYPE(ERROR, "A type or value in Textual Inter does not fit where it is used"),
    INTER_CONTEXT(ERROR, "A line of Textual Inter is out of place, or does not match a signature"),
    BAD_TEMPLATE(ERROR, "A template's command or expression is unknown, malformed or never closed"),

    // Passes
    UNREACHED_ROUTINE(WARNING, "Nothing that can run refers to a routine; $WARN_UNUSED_ROUTINES asks for this"),

    // Back ends
    USELESS_ABBREVIATION(WARNING, "An abbreviation takes as much room as the text that it stands for"),
    MACHINE_LIMIT(ERROR, "The program exceeds what the virtual machine can hold"),
    UNSUPPORTED(ERROR, "The chosen machine or version lacks a feature"),

    // Plugins
    BAD_PLUGIN(FATAL, "A plugin cannot be loaded: its jar, descriptor, interface version or name is at fault"),
    BAD_PIPELINE(FATAL, "A pipeline file is malformed, or names a pass or option that does not exist"),
    PLUGIN_FAILED(FATAL, "A plugin threw an exception, or its pass broke the IR"),

    // The compiler itself
    COMPILER_LIMIT(ERROR, "The program exceeds one of the compiler's stated limits"),
    TOO_MANY_ERRORS(FATAL, "The compiler gave up after a hundred errors"),
    OUT_OF_MEMORY(FATAL, "The compiler ran out of memory or stack"),
    INTERNAL_ERROR(FATAL, "A fault in the compiler");

    private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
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
        return id;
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
