package inform.player.glulx;

import inform.opcodes.glulx.Mnemonic;
import inform.player.machine.Decoded;
import java.util.stream.IntStream;

/** A Glulx instruction. Its operands are those loaded, with a branch's offset last, and then those stored. */
final class Instruction extends Decoded {
    // An operand's modes, numbered as a call stub numbers its destinations. Storing to a constant discards.
    static final int CONSTANT = 0;
    static final int MEMORY = 1;
    static final int LOCAL = 2;
    static final int STACK = 3;

    final Mnemonic op;
    final int loads;
    final int[] modes;
    final int[] values;

    // The first three loads and the first store again, where the machine finds them soonest. An absent one is 0.
    final int modeA;
    final int valueA;
    final int modeB;
    final int valueB;
    final int modeC;
    final int valueC;
    final int storeMode;
    final int storeAt;

    Instruction(int address, Mnemonic op, int loads, int[] modes, int[] values) {
        super(address);
        this.op = op;
        this.loads = loads;
        this.modes = modes;
        this.values = values;
        // These two load less than a word, which is left to them.
        int words = op == Mnemonic.COPYS || op == Mnemonic.COPYB ? 0 : loads;
        modeA = words > 0 ? modes[0] : CONSTANT;
        valueA = words > 0 ? values[0] : 0;
        modeB = words > 1 ? modes[1] : CONSTANT;
        valueB = words > 1 ? values[1] : 0;
        modeC = words > 2 ? modes[2] : CONSTANT;
        valueC = words > 2 ? values[2] : 0;
        storeMode = modes.length > loads ? modes[loads] : CONSTANT;
        storeAt = modes.length > loads ? values[loads] : 0;
    }

    @Override
    public boolean isConditional() {
        return op.branches() && op != Mnemonic.JUMP && op != Mnemonic.CATCH;
    }

    @Override
    public int printedText() {
        return op == Mnemonic.STREAMSTR && modeA == CONSTANT ? valueA : 0;
    }

    @Override
    public int[] constants() {
        return IntStream.range(0, op.branches() ? 0 : loads)
                .filter(i -> modes[i] == CONSTANT)
                .map(i -> values[i])
                .toArray();
    }
}
