package inform.lexer;

import java.util.Locale;

/** Words that mean something in some context. None is reserved: the parser decides where each counts. */
public enum Keyword {
    /** Stands for every other word. */
    NONE,

    // Directives
    ABBREVIATE,
    ARRAY,
    ATTRIBUTE,
    CLASS,
    CONSTANT,
    DEFAULT,
    DICTIONARY,
    END,
    ENDIF,
    EXTEND,
    FAKE_ACTION,
    GLOBAL,
    IFDEF,
    IFFALSE,
    IFNDEF,
    IFNOT,
    IFTRUE,
    IFV3,
    IFV5,
    IMPORT,
    INCLUDE,
    LINK,
    LOWSTRING,
    MESSAGE,
    NEARBY,
    OBJECT,
    ORIGSOURCE,
    PROPERTY,
    RELEASE,
    REPLACE,
    SERIAL,
    STATUSLINE,
    STUB,
    SWITCHES,
    SYSTEM_FILE,
    TRACE,
    UNDEF,
    VERB,
    VERSION,
    ZCHARACTER,

    // Inside directives
    ADDITIVE,
    ALIAS,
    BUFFER,
    DATA,
    ERROR,
    FATALERROR,
    FIRST,
    INDIVIDUAL,
    INITIAL,
    INITSTR,
    LAST,
    LONG,
    META,
    NOUN,
    ONLY,
    PRIVATE,
    REVERSE,
    SCOPE,
    SCORE,
    STATIC,
    TABLE,
    TERMINATING,
    TIME,
    WARNING,
    WITH,

    // Statements
    BOX,
    BREAK,
    CONTINUE,
    DO,
    ELSE,
    FONT,
    FOR,
    GIVE,
    IF,
    INVERSION,
    JUMP,
    MOVE,
    NEW_LINE,
    OBJECTLOOP,
    PRINT,
    PRINT_RET,
    QUIT,
    READ,
    REMOVE,
    RESTORE,
    RETURN,
    RFALSE,
    RTRUE,
    SAVE,
    SPACES,
    STRING,
    STYLE,
    SWITCH,
    UNTIL,
    WHILE,

    // Inside statements
    BOLD,
    FIXED,
    FROM,
    NEAR,
    OFF,
    ON,
    ROMAN,
    SP,
    TO,
    UNDERLINE,

    // Operators
    HAS,
    HASNT,
    IN,
    NOTIN,
    OFCLASS,
    OR,
    PROVIDES,

    // System functions
    CHILD,
    CHILDREN,
    ELDER,
    ELDEST,
    GLK,
    INDIRECT,
    METACLASS,
    PARENT,
    RANDOM,
    SIBLING,
    YOUNGER,
    YOUNGEST;

    /** Whether a directive begins with this. */
    public boolean isDirective() {
        return isBetween(ABBREVIATE, ZCHARACTER);
    }

    /** Whether a statement begins with this. */
    public boolean isStatement() {
        return isBetween(BOX, WHILE);
    }

    /** Whether this is an infix operator. */
    public boolean isOperator() {
        return isBetween(HAS, PROVIDES);
    }

    private boolean isBetween(Keyword first, Keyword last) {
        return ordinal() >= first.ordinal() && ordinal() <= last.ordinal();
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }
}
