package inform.zcode.code;

import inform.ir.Instruction;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Text;
import inform.model.Variable;
import inform.opcodes.zcode.Form;
import inform.opcodes.zcode.Mnemonic;
import inform.zcode.machine.Version;

/** About how many bytes {@link Selector} writes for an instruction, taken alone and with its branch near. */
public final class SizeEstimate {
    private static final int JUMP_SIZE = 2;
    private static final int OBJECT_TEST_SIZE = 8;
    private static final int PROPERTY_LENGTH_SIZE = 7;
    private static final int SERVICE_SIZE = 8;

    private SizeEstimate() {}

    public static int of(Instruction instruction, Version version) {
        Operand[] operands = instruction.operands();
        int outcome = (instruction.result() != null ? 1 : 0) + (instruction.hasTarget() ? 1 : 0);
        Mnemonic direct = Selector.directFormOf(instruction.op());
        if (direct != null) {
            return sizeIn(direct.form, operands) + outcome;
        }
        return switch (instruction.op()) {
            case LABEL -> 0;
            case JUMP -> JUMP_SIZE;
            case RETURN -> returnsInOneByte(operands[0]) ? 1 : sizeIn(Form.ONE, operands);
            case COPY ->
                2 + sizeOf(operands[0]) + (sizeOf(operands[0]) > 1 && instruction.result() != Stack.TOP ? 1 : 0);
            case ADD, SUBTRACT -> Arithmetic.stepOf(instruction) != 0 ? 2 : sizeIn(Form.TWO, operands) + outcome;
            case DISCARD -> version.atLeast(5) ? 3 : 1;
            case CALL -> sizeIn(callForm(operands.length, version), operands) + (version.atLeast(5) ? outcome : 1);
            case IF_ZERO -> sizeIn(Form.ONE, operands) + outcome;
            case IF_EQUAL, IF_LESS, IF_GREATER, IF_IN, IF_HAS -> sizeIn(Form.TWO, operands) + outcome;
            case CHILD, SIBLING -> sizeIn(Form.ONE, operands) + 2;
            case IF_OBJECT -> OBJECT_TEST_SIZE;
            case PROPERTY_LENGTH -> PROPERTY_LENGTH_SIZE;
            case READ, FONT, IF_SAVED, IF_RESTORED, SET_STRING -> SERVICE_SIZE;
            case PRINT_TEXT -> 1 + sizeOfText(operands[0]);
            case ASSEMBLY -> sizeOfAssembly(instruction) + outcome;
            case RAW_BYTES -> operands.length;
            case RAW_WORDS -> operands.length * Short.BYTES;
            default -> sizeIn(Form.VARIABLE, operands) + outcome;
        };
    }

    private static boolean returnsInOneByte(Operand value) {
        return value == Stack.TOP || Numeral.is(value, 0) || Numeral.is(value, 1);
    }

    private static Form callForm(int operandCount, Version version) {
        if (operandCount > Form.VARIABLE.mostOperands) {
            return Form.VARIABLE_LONG;
        }
        return operandCount > 2 || !version.atLeast(4) ? Form.VARIABLE : operandCount == 1 ? Form.ONE : Form.TWO;
    }

    private static int sizeOfAssembly(Instruction instruction) {
        Opcode opcode = instruction.assembly().opcode();
        return opcode.has(Opcode.Trait.INLINE_TEXT)
                ? 1 + sizeOfText(instruction.operand(0))
                : sizeIn(Opcodes.formOf(opcode), instruction.operands()) + opcode.stores();
    }

    /** Prose takes a little over two bytes for three characters. */
    private static int sizeOfText(Operand text) {
        return (((Text) text).characters().length * 3 / 8 + 1) * Short.BYTES;
    }

    private static int sizeIn(Form form, Operand[] operands) {
        int size = 0;
        for (Operand operand : operands) {
            size += sizeOf(operand);
        }
        boolean typesFitInOpcode = form == Form.ZERO || form == Form.ONE || form == Form.TWO && size == 2;
        int typeBytes = typesFitInOpcode ? 0 : form.mostOperands > Form.VARIABLE.mostOperands ? 2 : 1;
        return (form.isExtended() ? 2 : 1) + typeBytes + size;
    }

    private static int sizeOf(Operand operand) {
        boolean small = operand instanceof Variable
                || operand instanceof Numeral numeral && Assembler.isSmall(numeral.value())
                || operand instanceof GameObject object && Assembler.isSmall(object.number());
        return small ? 1 : Short.BYTES;
    }
}
