package inform.options;

import java.util.List;

/** The {@code $!} options, which show the compiler at work. Each has a level, and 0 is off. */
public enum Trace {
    ACTIONS(2, "list the actions; 2 adds where each is defined"),
    ASM(4, "list each routine's assembly (-a); 2 adds bytes, 3 and 4 branch sizes"),
    BPATCH(2, "list the references that are filled in after layout"),
    DICT(2, "list the dictionary; 2 adds each entry's bytes"),
    EXPR(3, "show expression trees; 2 adds kinds, 3 values"),
    FILES(1, "list the files that are read"),
    FINDABBREVS(2, "show how -u chooses"),
    FREQ(1, "show what each abbreviation saves (-f)"),
    MAP(2, "print the memory map (-z); 2 adds percentages"),
    MEM(1, "show the compiler's own use of memory"),
    OBJECTS(1, "list the object tree"),
    PROPS(1, "list the attributes and properties"),
    RUNTIME(3, "make the game print its calls (-g); 2 library, 3 veneer too"),
    STATS(1, "print statistics (-s)"),
    SYMBOLS(2, "list the symbols; 2 adds the libraries' and the compiler's own"),
    SYMDEF(1, "show where each symbol is defined"),
    TOKENS(3, "show the tokens; 2 adds places and kinds, 3 their use"),
    UNICODE(1, "list the Z-machine's Unicode translation table"),
    VERBS(1, "list the grammar");

    private final int maxLevel;
    private final String description;

    Trace(int maxLevel, String description) {
        this.maxLevel = maxLevel;
        this.description = description;
    }

    /** Returns one line of help. */
    public String description() {
        return description;
    }

    /** Whether it prints something of the whole program, once that has been read. */
    boolean isTable() {
        return List.of(ACTIONS, DICT, OBJECTS, PROPS, SYMBOLS, SYMDEF, VERBS).contains(this);
    }

    int maxLevel() {
        return maxLevel;
    }
}
