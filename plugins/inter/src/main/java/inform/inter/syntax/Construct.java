package inform.inter.syntax;

/** The kinds of line in Textual Inter. The comments say what a {@link Node} of each kind holds. */
public enum Construct {
    /** name: the version. */
    VERSION("version", Place.TOP),
    /** name: the tool that it is meant for; value: the advice. */
    PRAGMA("pragma", Place.TOP),
    /** name. */
    PACKAGE_TYPE("packagetype", Place.TOP),
    /** name; words: the signature. */
    PRIMITIVE("primitive", Place.TOP),
    /** name; value: the name of a source file. */
    ORIGIN("origin", Place.TOP),

    /** type, name; words: the package type. */
    PACKAGE("package", Place.DATA),
    /** name; words: {@code =} or {@code <=}, then the definition. */
    TYPENAME("typename", Place.DATA),
    /** type, name, value. */
    CONSTANT("constant", Place.DATA),
    VARIABLE("variable", Place.DATA),
    INSTANCE("instance", Place.DATA),
    /** type, name. */
    PROPERTY("property", Place.DATA),
    /** name: the property; words: the owner; value: the list that stores it, if any. */
    PERMISSION("permission", Place.DATA),
    /** name: the property; words: the owner; value. */
    PROPERTY_VALUE("propertyvalue", Place.DATA),
    /** name: the type; value. */
    DEFAULT_VALUE("defaultvalue", Place.DATA),
    /** name: the instance or type; value: Inform 6 text. */
    APPEND("append", Place.DATA),
    /** value: Inform 6 text; words: what it replaces and where it is from, as they are spelled. */
    INSERT("insert", Place.DATA),
    /** name; value: the name that it wants, or the symbol that it has found. */
    PLUG("plug", Place.DATA),
    /** name; value: the symbol that it offers. */
    SOCKET("socket", Place.DATA),

    /** name; value: the symbol that it stands for. */
    SYMBOL("symbol", Place.PACKAGE),
    /** name: the kind of directive, or nothing; value: Inform 6 text. */
    SPLAT("splat", Place.PACKAGE),
    /** name: an origin, or {@code -}; value: the line there. */
    PROVENANCE("provenance", Place.PACKAGE),

    /** type, name. */
    LOCAL("local", Place.CODE),
    CODE("code", Place.CODE),
    /** name, with its full stop. */
    LABEL("label", Place.CODE),
    /** name: a function, {@code !primitive} or {@code @opcode}. */
    INV("inv", Place.CODE),
    /** type, value. */
    VAL("val", Place.CODE),
    REF("ref", Place.CODE),
    /** name, with its full stop. */
    LAB("lab", Place.CODE),
    /** type: the new type; name: the old one. */
    CAST("cast", Place.CODE),
    EVALUATION("evaluation", Place.CODE),
    REFERENCE("reference", Place.CODE),
    /** name: a {@link Marker}. */
    ASSEMBLY("assembly", Place.CODE);

    /** Where a line may stand. */
    public enum Place {
        TOP,
        DATA,
        CODE,
        /** In a package of either sort. */
        PACKAGE
    }

    private final String keyword;
    private final Place place;

    Construct(String keyword, Place place) {
        this.keyword = keyword;
        this.place = place;
    }

    public String keyword() {
        return keyword;
    }

    public Place place() {
        return place;
    }

    /** Whether other lines may be indented under it. */
    boolean hasChildren() {
        return switch (this) {
            case PACKAGE, CODE, INV, CAST, EVALUATION, REFERENCE -> true;
            default -> false;
        };
    }
}
