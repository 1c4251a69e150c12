package inform.parser.expression;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.model.tree.Operator;
import org.jspecify.annotations.Nullable;

/** How tightly operators bind, and which tokens they are. A higher level binds more tightly. */
final class Precedence {
    static final int LOWEST = 0;
    static final int STEP = 9;
    static final int CALL = 11;

    private Precedence() {}

    static int of(Operator operator) {
        return switch (operator) {
            case COMMA -> LOWEST;
            case ASSIGN -> 1;
            case LOGICAL_AND, LOGICAL_OR, LOGICAL_NOT -> 2;
            case EQUAL, NOT_EQUAL, GREATER, GREATER_OR_EQUAL, LESS, LESS_OR_EQUAL -> 3;
            case HAS, HASNT, IN, NOTIN, OFCLASS, PROVIDES -> 3;
            case OR -> 4;
            case ADD, SUBTRACT -> 5;
            case MULTIPLY, DIVIDE, REMAINDER, BITWISE_AND, BITWISE_OR, BITWISE_NOT -> 6;
            case BYTE_ENTRY, WORD_ENTRY -> 7;
            case NEGATE -> 8;
            case PRE_INCREMENT, PRE_DECREMENT, POST_INCREMENT, POST_DECREMENT -> STEP;
            case PROPERTY_ADDRESS, PROPERTY_LENGTH -> 10;
            case PROPERTY -> 12;
            case SUPERCLASS -> 13;
        };
    }

    static @Nullable Operator prefix(Token token) {
        return switch (token.kind()) {
            case NOT -> Operator.LOGICAL_NOT;
            case TILDE -> Operator.BITWISE_NOT;
            case MINUS -> Operator.NEGATE;
            case PLUS_PLUS -> Operator.PRE_INCREMENT;
            case MINUS_MINUS -> Operator.PRE_DECREMENT;
            default -> null;
        };
    }

    /** The operator that a token is when it follows an operand. */
    static @Nullable Operator infixOrPostfix(Token token) {
        return switch (token.kind()) {
            case COMMA -> Operator.COMMA;
            case ASSIGN -> Operator.ASSIGN;
            case AND_AND -> Operator.LOGICAL_AND;
            case OR_OR -> Operator.LOGICAL_OR;
            case EQUAL -> Operator.EQUAL;
            case NOT_EQUAL -> Operator.NOT_EQUAL;
            case GREATER -> Operator.GREATER;
            case GREATER_OR_EQUAL -> Operator.GREATER_OR_EQUAL;
            case LESS -> Operator.LESS;
            case LESS_OR_EQUAL -> Operator.LESS_OR_EQUAL;
            case PLUS -> Operator.ADD;
            case MINUS -> Operator.SUBTRACT;
            case STAR -> Operator.MULTIPLY;
            case SLASH -> Operator.DIVIDE;
            case PERCENT -> Operator.REMAINDER;
            case AMPERSAND -> Operator.BITWISE_AND;
            case BAR -> Operator.BITWISE_OR;
            case ARROW -> Operator.BYTE_ENTRY;
            case LONG_ARROW -> Operator.WORD_ENTRY;
            case PLUS_PLUS -> Operator.POST_INCREMENT;
            case MINUS_MINUS -> Operator.POST_DECREMENT;
            case DOT_AMPERSAND -> Operator.PROPERTY_ADDRESS;
            case DOT_HASH -> Operator.PROPERTY_LENGTH;
            case DOT -> Operator.PROPERTY;
            case DOUBLE_COLON -> Operator.SUPERCLASS;
            case WORD -> wordOperator(token.keyword());
            default -> null;
        };
    }

    private static @Nullable Operator wordOperator(Keyword keyword) {
        return switch (keyword) {
            case HAS -> Operator.HAS;
            case HASNT -> Operator.HASNT;
            case IN -> Operator.IN;
            case NOTIN -> Operator.NOTIN;
            case OFCLASS -> Operator.OFCLASS;
            case PROVIDES -> Operator.PROVIDES;
            case OR -> Operator.OR;
            default -> null;
        };
    }
}
