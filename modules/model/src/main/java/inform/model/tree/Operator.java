package inform.model.tree;

/** The operators of the language. */
public enum Operator {
    COMMA(","),
    ASSIGN("="),
    LOGICAL_AND("&&"),
    LOGICAL_OR("||"),
    LOGICAL_NOT("~~"),
    EQUAL("=="),
    NOT_EQUAL("~="),
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    LESS("<"),
    LESS_OR_EQUAL("<="),
    HAS("has"),
    HASNT("hasnt"),
    IN("in"),
    NOTIN("notin"),
    OFCLASS("ofclass"),
    PROVIDES("provides"),
    /** Separates the alternatives to the right of a comparison. */
    OR("or"),
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    REMAINDER("%"),
    BITWISE_AND("&"),
    BITWISE_OR("|"),
    BITWISE_NOT("~"),
    BYTE_ENTRY("->"),
    WORD_ENTRY("-->"),
    NEGATE("-"),
    PRE_INCREMENT("++"),
    PRE_DECREMENT("--"),
    POST_INCREMENT("++"),
    POST_DECREMENT("--"),
    PROPERTY_ADDRESS(".&"),
    PROPERTY_LENGTH(".#"),
    PROPERTY("."),
    SUPERCLASS("::");

    private final String spelling;

    Operator(String spelling) {
        this.spelling = spelling;
    }

    public String spelling() {
        return spelling;
    }

    /** Whether it tests its left operand against one or more alternatives. */
    public boolean isComparison() {
        return ordinal() >= EQUAL.ordinal() && ordinal() <= PROVIDES.ordinal();
    }

    /** Whether its result is true or false. */
    public boolean isCondition() {
        return ordinal() >= LOGICAL_AND.ordinal() && ordinal() <= PROVIDES.ordinal();
    }

    public boolean isIncrementOrDecrement() {
        return ordinal() >= PRE_INCREMENT.ordinal() && ordinal() <= POST_DECREMENT.ordinal();
    }
}
