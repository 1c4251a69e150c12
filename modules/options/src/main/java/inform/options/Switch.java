package inform.options;

import org.jspecify.annotations.Nullable;

/** The one-letter options. Each has a level: 0 is off, and a digit after the letter raises it. */
public enum Switch {
    ASSEMBLY('a', Trace.ASM, "list each routine's assembly; -a2 adds its bytes"),
    CONCISE('c', 1, 0, "leave the source line out of messages"),
    CONTRACT_SPACES('d', 2, 0, "make two spaces after a full stop one; -d2 also after ! and ?"),
    ECONOMY('e', 1, 0, "use the declared abbreviations"),
    FREQUENCIES('f', Trace.FREQ, "show what each abbreviation saves"),
    TRACE_CALLS('g', Trace.RUNTIME, "make the game print its calls; -g2 library, -g3 veneer too"),
    IGNORE_SWITCHES('i', 1, 0, "ignore Switches directives"),
    DEBUG_FILE('k', 1, 0, "write debugging information to gameinfo.dbg"),
    QUIET_OBSOLETE('q', 1, 0, "hide warnings about obsolete usages"),
    TRANSCRIPT('r', 1, 0, "write all the game's text to gametext.txt"),
    STATISTICS('s', Trace.STATS, "print statistics"),
    FIND_ABBREVIATIONS('u', 1, 0, "work out and print the best abbreviations"),
    WARNINGS('w', 2, 0, "hide warnings; -w2 treats them as errors instead"),
    HASH_MARKS('x', 1, 0, "print a # for every 100 lines compiled"),
    MEMORY_MAP('z', Trace.MAP, "print the story's memory map"),
    BIG_MEMORY('B', 1, 0, "give routines and strings separate address ranges in v6 and v7"),
    DEBUG('D', 1, 0, "define the constant DEBUG"),
    ERROR_FORMAT('E', 2, 0, "message layout: -E0 Archimedes (default), -E1 Microsoft, -E2 MPW"),
    GLULX('G', 1, 0, "compile for Glulx"),
    HUFFMAN('H', 1, 1, "compress Glulx strings (on by default)"),
    STRICT('S', 1, 1, "check for errors at run time (on by default)"),
    INFIX('X', 1, 0, "include the Infix debugger");

    private final char letter;
    private final int maxLevel;
    private final int defaultLevel;
    private final @Nullable Trace trace;
    private final String description;

    Switch(char letter, int maxLevel, int defaultLevel, String description) {
        this(letter, maxLevel, defaultLevel, null, description);
    }

    Switch(char letter, Trace trace, String description) {
        this(letter, trace.maxLevel(), 0, trace, description);
    }

    Switch(char letter, int maxLevel, int defaultLevel, @Nullable Trace trace, String description) {
        this.letter = letter;
        this.maxLevel = maxLevel;
        this.defaultLevel = defaultLevel;
        this.trace = trace;
        this.description = description;
    }

    static @Nullable Switch withLetter(char letter) {
        for (Switch candidate : values()) {
            if (candidate.letter == letter) {
                return candidate;
            }
        }
        return null;
    }

    /** Returns the letter that follows the dash. */
    public char letter() {
        return letter;
    }

    /** Returns one line of help. */
    public String description() {
        return description;
    }

    int maxLevel() {
        return maxLevel;
    }

    int defaultLevel() {
        return defaultLevel;
    }

    /** Returns the trace option of which this switch is the short form, if any. */
    @Nullable
    Trace trace() {
        return trace;
    }
}
