package inform.parser.expression;

import inform.model.tree.Operator;

/**
 * Where an expression stands. Nothing marks the end of an expression in Inform, so its surroundings decide which tokens
 * can continue it. Inside parentheses they all can.
 */
public enum Context {
    /** A statement or a condition, where a comma is an operator. */
    SEQUENCE,
    /** An operand of a statement, or an argument: a comma ends it. */
    OPERAND,
    /** The first part of a {@code for}, which {@code ::} also ends. */
    LOOP_START,
    /** In {@code <Action noun second>}, which {@code (} and {@code >} also end. */
    ACTION,
    /** An operand of an opcode, which {@code (} and {@code ->} also end. */
    ASSEMBLY,
    /** A value in a directive, which {@code (} and words such as {@code has} also end. */
    CONSTANT,
    /** A constant in a list that has no commas. */
    LIST;

    boolean allowsCalls() {
        return this == SEQUENCE || this == OPERAND || this == LOOP_START;
    }

    boolean allows(Operator operator) {
        return switch (operator) {
            case COMMA -> this == SEQUENCE || this == LOOP_START;
            case SUPERCLASS -> this != LOOP_START;
            case GREATER -> this != ACTION;
            case BYTE_ENTRY -> this != ASSEMBLY;
            case HAS, HASNT, IN, NOTIN, OFCLASS, PROVIDES -> this != CONSTANT && this != LIST && this != ASSEMBLY;
            case OR -> this != ASSEMBLY;
            default -> true;
        };
    }
}
