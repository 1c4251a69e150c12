package inform.player.zcode;

import inform.opcodes.zcode.Mnemonic;
import inform.player.machine.Decoded;
import java.util.Arrays;

/** A Z-machine instruction. */
final class Instruction extends Decoded {
    /** In place of a variable, for a result that is thrown away. */
    static final int DISCARD = -1;

    final Mnemonic op;
    /** A constant, or the complement of a variable's number. */
    final int[] operands;
    /** The address after the operands, where the store byte, the branch or the text is. */
    final int tail;

    int store = DISCARD;
    boolean branchesOnTrue;
    int offset;
    int text;

    Instruction(int address, Mnemonic op, int[] operands, int tail) {
        super(address);
        this.op = op;
        this.operands = operands;
        this.tail = tail;
    }

    @Override
    public boolean isConditional() {
        // With an offset of 2 a branch goes on to the next instruction either way.
        return op.letters.indexOf('B') >= 0 && offset != 2;
    }

    @Override
    public int printedText() {
        return text;
    }

    @Override
    public int[] constants() {
        return switch (op) {
            case STORE, STOREW, PUT_PROP, PUSH, RET -> constantsFrom(operands.length - 1);
            case CALL, CALL_VS, CALL_VS2, CALL_VN, CALL_VN2, CALL_2S, CALL_2N -> constantsFrom(1);
            default -> new int[0];
        };
    }

    private int[] constantsFrom(int first) {
        return Arrays.stream(operands)
                .skip(Math.max(0, first))
                .filter(operand -> operand >= 0)
                .toArray();
    }
}
