package inform.inter.check;

import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Spelling;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The primitives that can be compiled. A constant's name, in lower case and without underscores, is its name in Inter. */
public enum Primitive {
    PLUS("val val -> val"),
    MINUS("val val -> val"),
    UNARY_MINUS("val -> val"),
    TIMES("val val -> val"),
    DIVIDE("val val -> val"),
    MODULO("val val -> val"),
    NOT("val -> val"),
    AND("val val -> val"),
    OR("val val -> val"),
    BITWISE_AND("val val -> val"),
    BITWISE_OR("val val -> val"),
    BITWISE_NOT("val -> val"),
    EQ("val val -> val"),
    NE("val val -> val"),
    GT("val val -> val"),
    GE("val val -> val"),
    LT("val val -> val"),
    LE("val val -> val"),
    ALTERNATIVE("val val -> val"),
    SEQUENTIAL("val val -> val"),
    TERNARY_SEQUENTIAL("val val val -> val"),
    RANDOM("val -> val"),

    PRINT("val -> void"),
    PRINT_NUMBER("val -> void"),
    PRINT_CHAR("val -> void"),
    PRINT_NL("void -> void"),
    PRINT_DWORD("val -> void"),
    PRINT_STRING("val -> void"),
    PRINT_OBJ("val -> void"),
    FONT("val -> void"),
    STYLE("val -> void"),
    BOX("val -> void"),
    SPACES("val -> void"),
    ENABLE_PRINTING("void -> void"),

    PUSH("val -> void"),
    PULL("ref -> void"),
    STORE("ref val -> val"),
    SET_BIT("ref val -> void"),
    CLEAR_BIT("ref val -> void"),
    POST_INCREMENT("ref -> val"),
    PRE_INCREMENT("ref -> val"),
    POST_DECREMENT("ref -> val"),
    PRE_DECREMENT("ref -> val"),
    LOOKUP("val val -> val"),
    LOOKUP_BYTE("val val -> val"),
    PROPERTY_VALUE("val val val -> val"),
    PROPERTY_ARRAY("val val val -> val"),
    PROPERTY_LENGTH("val val val -> val"),
    PROPERTY_EXISTS("val val val -> val"),

    /** This and the next two have a number in their names, which is how many more values they take. */
    INDIRECT("val -> val"),
    INDIRECT_V("val -> void"),
    MESSAGE("val val -> val"),
    EXTERNAL_CALL("val val -> val"),

    IF("val code -> void"),
    IF_ELSE("val code code -> void"),
    IF_DEBUG("code -> void"),
    IF_STRICT("code -> void"),
    WHILE("val code -> void"),
    DO("val code -> void"),
    FOR("val val val code -> void"),
    OBJECT_LOOP_X("ref val code -> void"),
    OBJECT_LOOP("ref val val code -> void"),
    SWITCH("val code -> void"),
    CASE("val code -> void"),
    DEFAULT("code -> void"),
    ALTERNATIVE_CASE("val val -> val"),
    BREAK("void -> void"),
    CONTINUE("void -> void"),
    RETURN("val -> void"),
    QUIT("void -> void"),
    RESTORE("lab -> void"),
    JUMP("lab -> void"),

    MOVE("val val -> void"),
    REMOVE("val -> void"),
    IN("val val -> val"),
    NOT_IN("val val -> val"),
    CHILD("val -> val"),
    CHILDREN("val -> val"),
    PARENT("val -> val"),
    SIBLING("val -> val"),
    OF_CLASS("val val -> val"),
    METACLASS("val -> val"),

    // The rest are not standard, so a program must declare them. They are what Inform 6 has besides.
    HAS("val val -> val"),
    HASNT("val val -> val"),
    GIVE("val val -> void"),
    WITHOUT("val -> val"),
    SUPERCLASS("val val -> val"),
    ELDEST("val -> val"),
    YOUNGEST("val -> val"),
    ELDER("val -> val"),
    YOUNGER("val -> val"),
    RANDOM_ENTRY("val -> val"),
    CASE_RANGE("val val -> val"),
    OBJECT_LOOP_ALL("ref val code -> void"),
    OBJECT_LOOP_IN("ref val code -> void"),
    OBJECT_LOOP_NEAR("ref val code -> void"),
    OBJECT_LOOP_FROM("ref val code -> void"),
    PRINT_NAME("val -> void"),
    PRINT_PROPERTY("val -> void"),
    PRINT_IN_WORDS("val -> void"),
    PRINT_DEF("val -> void"),
    PRINT_CDEF("val -> void"),
    PRINT_INDEF("val -> void"),
    PRINT_CINDEF("val -> void"),
    INVERSION("void -> void"),
    BOX_TABLE("val val -> void"),
    SET_STRING("val val -> void"),
    SAVE("lab -> void"),
    /** These three are numbered too. */
    READ("val val -> void"),
    PERFORM("val -> void"),
    GLK("val -> val");

    private static final int MOST_STANDARD_ARGUMENTS = 6;
    private static final int MOST_STANDARD_MESSAGE_ARGUMENTS = 3;
    private static final int MOST_DIGITS = 3;
    private static final Map<String, Primitive> BY_NAME = index();

    private final Signature signature;
    private final String stem = "!" + name().toLowerCase(Locale.ROOT).replace("_", "");

    Primitive(String signature) {
        this.signature = Signature.of(signature);
    }

    private static Map<String, Primitive> index() {
        Map<String, Primitive> byName = new HashMap<>();
        for (Primitive primitive : values()) {
            byName.put(primitive.stem, primitive);
        }
        return byName;
    }

    /** The primitive that has this name, such as {@code !plus} or {@code !indirect2v}, if any. */
    public static @Nullable Primitive named(String name) {
        Primitive plain = BY_NAME.get(name);
        if (plain != null) {
            return plain.isNumbered() ? null : plain;
        }
        String digits = name.startsWith("!") ? digitsIn(name) : "";
        if (digits.isEmpty() || digits.length() > (digits.startsWith("0") ? 1 : MOST_DIGITS)) {
            return null;
        }
        Primitive family = BY_NAME.get(name.replace(digits, ""));
        family = family != null && name.endsWith(family == INDIRECT_V ? digits + "v" : digits) ? family : null;
        return family != null && family.isNumbered() ? family : null;
    }

    /** The primitive that a line invokes, if any. */
    public static @Nullable Primitive of(Node line) {
        return line.is(Construct.INV) && line.name().charAt(0) == '!' ? named(line.name()) : null;
    }

    /** Its name when it is given this many operands. */
    public String spelling(int operandCount) {
        if (!isNumbered()) {
            return stem;
        }
        int number = operandCount - signature.operands().size();
        return this == INDIRECT_V ? INDIRECT.stem + number + "v" : stem + number;
    }

    /** Its signature under this name of its. */
    public Signature signature(String name) {
        if (!isNumbered()) {
            return signature;
        }
        int count = signature.operands().size() + numberIn(name);
        return new Signature(Collections.nCopies(count, Category.VAL), signature.result());
    }

    /** Whether, under this name, it needs no declaration. */
    public boolean isStandard(String name) {
        int most = this == MESSAGE ? MOST_STANDARD_MESSAGE_ARGUMENTS : MOST_STANDARD_ARGUMENTS;
        return compareTo(HAS) < 0 && (!isNumbered() || numberIn(name) <= most);
    }

    /** Whether its first operand is the type of a property's owner, which older programs leave out. */
    public boolean isPropertyAccess() {
        return compareTo(PROPERTY_VALUE) >= 0 && compareTo(PROPERTY_EXISTS) <= 0;
    }

    /** Whether it works out a new value for the storage that its first operand refers to. */
    public boolean changesStorage() {
        return compareTo(STORE) >= 0 && compareTo(PRE_DECREMENT) <= 0;
    }

    boolean isLoop() {
        return this == WHILE || this == DO || this == FOR || stem.startsWith("!objectloop");
    }

    /** Whether its last operand may be a list made with {@code !alternative}. */
    boolean takesAlternatives() {
        return switch (this) {
            case EQ, NE, GT, GE, LT, LE, IN, NOT_IN, OF_CLASS, PROPERTY_EXISTS, PROPERTY_VALUE, HAS, HASNT, GIVE ->
                true;
            default -> false;
        };
    }

    private boolean isNumbered() {
        return this == INDIRECT || this == INDIRECT_V || this == MESSAGE || compareTo(READ) >= 0;
    }

    private static int numberIn(String name) {
        return Integer.parseInt(digitsIn(name));
    }

    /** The digits at the end of a name, or before its last letter. */
    private static String digitsIn(String name) {
        int end = name.length() - (name.endsWith("v") ? 1 : 0);
        int start = end;
        while (start > 0 && Spelling.isDigit(name.charAt(start - 1))) {
            start--;
        }
        return name.substring(start, end);
    }
}
