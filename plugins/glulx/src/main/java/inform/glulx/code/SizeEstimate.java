package inform.glulx.code;

import inform.image.Printing;
import inform.ir.Instruction;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Text;
import inform.model.Value;
import inform.model.Variable;

/** About how many bytes an instruction takes, before it is known which addresses and branches can be short. */
public final class SizeEstimate {
    private static final int MOST_CALL_OPERANDS = 4;
    private static final int PUSH = 2;
    private static final int TYPICAL_BRANCH = 1;
    private static final int TYPICAL_ADDRESS = 2;

    // What the sequences for these take beyond one instruction with the same operands.
    private static final int FIELD = 1;
    private static final int TEST_OF_FIELD = 4;
    private static final int RANDOM = 5;

    private SizeEstimate() {}

    public static int of(Instruction instruction) {
        Operand[] operands = instruction.operands();
        int operandBytes = 0;
        int pushes = 0;
        for (Operand operand : operands) {
            operandBytes += widthOf(operand);
            pushes += operand == Stack.TOP ? 0 : 1;
        }
        Variable result = instruction.result();
        operandBytes += result == null ? 0 : widthOf(result);
        operandBytes += instruction.hasTarget() ? TYPICAL_BRANCH : 0;
        int fields = operands.length + (result != null || instruction.hasTarget() ? 1 : 0);
        int plain = 1 + (fields + 1) / 2 + operandBytes;
        return switch (instruction.op()) {
            case LABEL -> 0;
            case CALL ->
                operands.length <= MOST_CALL_OPERANDS
                        ? 2 + (operands.length + 2) / 2 + operandBytes
                        : 2 + pushes * PUSH + operandBytes;
            case PARENT, CHILD, SIBLING, NEXT_OBJECT -> plain + FIELD + 1;
            case SET_ATTRIBUTE, CLEAR_ATTRIBUTE, QUIT -> plain + 1;
            case IF_IN, IF_HAS, IF_OBJECT, PRINT_OBJECT -> plain + TEST_OF_FIELD;
            case RANDOM -> plain + RANDOM;
            case NEW_LINE -> plain + 2;
            case PRINT_TEXT -> Printing.needsString((Text) operands[0]) ? plain : PUSH + 1;
            case RAW_BYTES -> operands.length;
            case RAW_WORDS -> operands.length * Integer.BYTES;
            default -> plain;
        };
    }

    /** A type byte, then a pair for the locals if there are any, then a pair that ends the list. */
    public static int ofHeader(int locals) {
        return 1 + (locals > 0 ? 2 : 0) + 2;
    }

    private static int widthOf(Operand operand) {
        if (operand instanceof Numeral numeral) {
            return Modes.constantWidth(numeral.value());
        } else if (operand instanceof Value) {
            return TYPICAL_ADDRESS;
        }
        return operand == Stack.TOP ? 0 : 1;
    }
}
