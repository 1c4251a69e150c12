package inform.options;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code $NAME=value} options: where each applies, its two defaults, and its largest value. */
public enum Setting {
    DICT_CHAR_SIZE(Scope.FIXED_IN_ZCODE, 1, 1, 4, "bytes in a dictionary character: 1 or 4"),
    DICT_IMPLICIT_SINGULAR(Scope.BOTH, 0, 0, 1, "1 flags each noun as singular unless marked //p"),
    DICT_TRUNCATE_FLAG(Scope.BOTH, 0, 0, 1, "1 makes dictionary flag 6 mark truncated words"),
    DICT_WORD_SIZE(Scope.FIXED_IN_ZCODE, 6, 9, 0xffff, "characters kept of a dictionary word"),
    GLULX_OBJECT_EXT_BYTES(Scope.GLULX, 0, 0, 0xffff, "spare bytes at the end of each object"),
    GRAMMAR_META_FLAG(Scope.BOTH, 0, 0, 1, "1 lets single actions be marked meta"),
    GRAMMAR_VERSION(Scope.BOTH, 1, 2, 0xffff, "grammar table format: 1 to 3 in Z-code, 2 in Glulx"),
    INDIV_PROP_START(Scope.FIXED_IN_ZCODE, 64, 256, 0xfff0, "number of the first individual property"),
    LONG_DICT_FLAG_BUG(Scope.BOTH, 1, 1, 1, "1 ignores //p and the like after a truncated word"),
    MAX_ABBREVS(Scope.BOTH, 64, 64, 0xffff, "abbreviations allowed, and sought by -u"),
    MAX_DYNAMIC_STRINGS(Scope.BOTH, 32, 100, 0xfffff, "string variables such as @00 allowed"),
    MAX_STACK_SIZE(Scope.GLULX, 0, 4096, 1 << 30, "bytes of stack, rounded up to 256"),
    MEMORY_MAP_EXTENSION(Scope.GLULX, 0, 0, 1 << 30, "spare bytes after the story, rounded up to 256"),
    NUM_ATTR_BYTES(Scope.FIXED_IN_ZCODE, 6, 7, 39, "bytes of attributes in an object: 4n+3 in Glulx"),
    OMIT_SYMBOL_TABLE(Scope.BOTH, 0, 0, 1, "1 leaves the names of properties and the like out"),
    OMIT_UNUSED_ROUTINES(Scope.BOTH, 0, 0, 1, "1 leaves out routines that nothing uses"),
    SERIAL(Scope.BOTH, 0, 0, 999_999, "the six-digit serial number; today's date if not set"),
    STRIP_UNREACHABLE_LABELS(Scope.BOTH, 1, 1, 1, "0 allows a jump back into unreachable code"),
    TRANSCRIPT_FORMAT(Scope.BOTH, 0, 0, 1, "1 makes -r say what each string is for"),
    WARN_UNUSED_ROUTINES(Scope.BOTH, 0, 0, 2, "1 warns of unused game routines, 2 of library ones too"),
    ZALPHABET("the 75 characters of the alphabet table, as for Zcharacter"),
    ZCHAR_TABLE("the Unicode translation table; a leading + adds to the standard one"),
    ZCODE_COMPACT_GLOBALS(Scope.ZCODE, 0, 0, 1, "1 starts the arrays right after the globals in use"),
    ZCODE_FILE_END_PADDING(Scope.ZCODE, 1, 0, 1, "1 pads the story to a multiple of 512 bytes"),
    ZCODE_HEADER_EXT_WORDS(Scope.ZCODE, 3, 0, 0x7fff, "words in the header extension table (-W)"),
    ZCODE_HEADER_FLAGS_1(Scope.ZCODE, 0, 0, 0xff, "bits to set in the header's Flags 1"),
    ZCODE_HEADER_FLAGS_1_CLR(Scope.ZCODE, 0, 0, 0xff, "bits to clear in the header's Flags 1"),
    ZCODE_HEADER_FLAGS_2(Scope.ZCODE, 0, 0, 0xffff, "bits to set in the header's Flags 2"),
    ZCODE_HEADER_FLAGS_2_CLR(Scope.ZCODE, 0, 0, 0xffff, "bits to clear in the header's Flags 2"),
    ZCODE_HEADER_FLAGS_3(Scope.ZCODE, 0, 0, 0xffff, "the header extension's Flags 3"),
    ZCODE_LESS_DICT_DATA(Scope.ZCODE, 0, 0, 1, "1 gives dictionary entries two data bytes, not three"),
    ZCODE_MAX_INLINE_STRING(Scope.ZCODE, 32, 0, 1 << 30, "longest string printed from within the code");

    /** These sized the tables of earlier compilers. Old programs still set them. */
    private static final Set<String> OBSOLETE = Set.of(
            "ALLOC_CHUNK_SIZE",
            "HASH_TAB_SIZE",
            "HUGE",
            "LARGE",
            "MAX_ACTIONS",
            "MAX_ADJECTIVES",
            "MAX_ARRAYS",
            "MAX_CLASSES",
            "MAX_CLASS_TABLE_SIZE",
            "MAX_DICT_ENTRIES",
            "MAX_EXPRESSION_NODES",
            "MAX_GLOBAL_VARIABLES",
            "MAX_INCLUSION_DEPTH",
            "MAX_INDIV_PROP_TABLE_SIZE",
            "MAX_LABELS",
            "MAX_LINESPACE",
            "MAX_LINK_DATA_SIZE",
            "MAX_LOCAL_VARIABLES",
            "MAX_LOW_STRINGS",
            "MAX_NUM_STATIC_STRINGS",
            "MAX_OBJECTS",
            "MAX_OBJ_PROP_COUNT",
            "MAX_OBJ_PROP_TABLE_SIZE",
            "MAX_PROP_TABLE_SIZE",
            "MAX_QTEXT_SIZE",
            "MAX_SOURCE_FILES",
            "MAX_STATIC_DATA",
            "MAX_STATIC_STRINGS",
            "MAX_SYMBOLS",
            "MAX_TRANSCRIPT_SIZE",
            "MAX_UNICODE_CHARS",
            "MAX_VERBS",
            "MAX_VERBSPACE",
            "MAX_ZCODE_SIZE",
            "SMALL",
            "SYMBOLS_CHUNK_SIZE");

    private final Scope scope;
    private final int zcodeDefault;
    private final int glulxDefault;
    private final int maximum;
    private final String description;

    Setting(Scope scope, int zcodeDefault, int glulxDefault, int maximum, String description) {
        this.scope = scope;
        this.zcodeDefault = zcodeDefault;
        this.glulxDefault = glulxDefault;
        this.maximum = maximum;
        this.description = description;
    }

    Setting(String description) {
        this(Scope.ZCODE, 0, 0, 0, description);
    }

    /** Returns the setting with this name, in any case, or null if there is none. */
    public static @Nullable Setting named(String name) {
        return OptionLookup.find(values(), name);
    }

    /** Returns whether a name, in capitals, is that of a setting which is no longer needed. */
    public static boolean isObsolete(String name) {
        return OBSOLETE.contains(name);
    }

    /** Returns one line of help. */
    public String description() {
        return description;
    }

    /** Returns whether the value is text rather than a number. */
    public boolean isText() {
        return maximum == 0;
    }

    /** Returns whether the setting means anything on Glulx, or else on the Z-machine. */
    public boolean appliesTo(boolean glulx) {
        return scope != (glulx ? Scope.ZCODE : Scope.GLULX);
    }

    /** Returns the value when no option sets it, on Glulx or else on the Z-machine. */
    public int defaultFor(boolean glulx) {
        return glulx ? glulxDefault : zcodeDefault;
    }

    boolean isFixedInZcode() {
        return scope == Scope.FIXED_IN_ZCODE;
    }

    int maximum() {
        return maximum;
    }

    private enum Scope {
        BOTH,
        ZCODE,
        GLULX,
        FIXED_IN_ZCODE
    }
}
