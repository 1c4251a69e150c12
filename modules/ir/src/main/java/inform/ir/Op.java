package inform.ir;

/** What an instruction does. The comments give the operands in order. */
public enum Op {
    /** value. */
    COPY(Shape.PURE),
    ADD(Shape.PURE),
    SUBTRACT(Shape.PURE),
    MULTIPLY(Shape.PURE),
    /** Signed, rounding towards zero. A zero divisor stops the story. */
    DIVIDE(Shape.READ),
    REMAINDER(Shape.READ),
    AND(Shape.PURE),
    OR(Shape.PURE),
    NOT(Shape.PURE),
    NEGATE(Shape.PURE),
    /** Pops its one operand, which is the stack. */
    DISCARD(Shape.EFFECT),

    /** array, index. */
    LOAD_BYTE(Shape.READ),
    LOAD_WORD(Shape.READ),
    /** array, index, value. */
    STORE_BYTE(Shape.EFFECT),
    STORE_WORD(Shape.EFFECT),

    /** Marks the place of its target. */
    LABEL(Shape.MARK),
    /** Goes to its target, which is never one of the labels that return. */
    JUMP(Shape.EXIT),
    /** value. */
    RETURN(Shape.EXIT),
    QUIT(Shape.EXIT),
    /** routine, arguments. With no result, the returned value is thrown away. */
    CALL(Shape.EFFECT),

    /** value. */
    IF_ZERO(Shape.BRANCH),
    /** value, then up to {@link Machine#maxAlternatives()} others: true if it equals any of them. */
    IF_EQUAL(Shape.BRANCH),
    IF_LESS(Shape.BRANCH),
    IF_GREATER(Shape.BRANCH),
    /** object, parent. */
    IF_IN(Shape.BRANCH),
    /** object, attribute. */
    IF_HAS(Shape.BRANCH),
    /** value, never the stack: true if it is an object or a class. Strict mode's checks begin with this. */
    IF_OBJECT(Shape.BRANCH),
    /** A number n: true if the routine was given at least n arguments. Used only if the machine supports it. */
    IF_GIVEN(Shape.BRANCH),
    /** Saves the game: true if that worked. */
    IF_SAVED(Shape.BRANCH),
    IF_RESTORED(Shape.BRANCH),

    /** object. */
    PARENT(Shape.READ),
    CHILD(Shape.READ),
    SIBLING(Shape.READ),
    /** object: the next in order of declaration, or 0. Used only where objects are not numbers. */
    NEXT_OBJECT(Shape.READ),
    /** object, attribute. */
    SET_ATTRIBUTE(Shape.EFFECT),
    CLEAR_ATTRIBUTE(Shape.EFFECT),
    /** object, destination. */
    MOVE(Shape.EFFECT),
    REMOVE(Shape.EFFECT),

    /** object, common property. These four are used only if {@link Machine#hasCommonPropertyOps()}. */
    GET_PROPERTY(Shape.READ),
    PROPERTY_ADDRESS(Shape.READ),
    /** In bytes; 0 if the object does not provide the property. */
    PROPERTY_LENGTH(Shape.READ),
    /** object, common property, value. */
    PUT_PROPERTY(Shape.EFFECT),

    /** limit: the language's {@code random(limit)}, which seeds the generator if the limit is not positive. */
    RANDOM(Shape.EFFECT),
    /** selector, arguments: the language's {@code glk()}. It may have no result. */
    GLK(Shape.EFFECT),

    /** A {@code Text} whose address nothing can see, so it may be held in the code or shared. */
    PRINT_TEXT(Shape.EFFECT),
    /** The address of a string. */
    PRINT_STRING(Shape.EFFECT),
    PRINT_NUMBER(Shape.EFFECT),
    PRINT_CHAR(Shape.EFFECT),
    /** A dictionary word. */
    PRINT_ADDRESS(Shape.EFFECT),
    /** The object whose short name is printed. */
    PRINT_OBJECT(Shape.EFFECT),
    /** Prints the compiler's version, from the story's header. */
    PRINT_VERSION(Shape.EFFECT),
    NEW_LINE(Shape.EFFECT),
    /** A number: 1 for proportional, 0 for fixed pitch. */
    FONT(Shape.EFFECT),
    /** A number: 0 roman, 1 reverse, 2 bold, 4 underline, 8 fixed. */
    STYLE(Shape.EFFECT),
    /** number, text: sets a dynamic string. A literal here is a {@code Text.Use.LOW_STRING}. */
    SET_STRING(Shape.EFFECT),
    /** text array, parse array (never the stack): reads a line of input, as the {@code read} statement does. */
    READ(Shape.EFFECT),

    /** One machine instruction: see {@link Instruction#assembly()}. */
    ASSEMBLY(Shape.EFFECT),
    /** Values to copy into the code. */
    RAW_BYTES(Shape.EFFECT),
    RAW_WORDS(Shape.EFFECT);

    /** What passes need to know about an operation. */
    public enum Shape {
        /** Its result depends on its operands alone. */
        PURE,
        /** It changes nothing but its result, but reads memory or may fail. */
        READ,
        /** It may change anything. */
        EFFECT,
        /** It goes to its target if its condition equals its sense. */
        BRANCH,
        /** Control does not pass to the next instruction. */
        EXIT,
        MARK
    }

    private final Shape shape;

    Op(Shape shape) {
        this.shape = shape;
    }

    public Shape shape() {
        return shape;
    }
}
