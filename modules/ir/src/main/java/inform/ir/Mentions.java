package inform.ir;

import inform.model.DataArray;
import inform.model.Displaced;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.SystemConstant;
import inform.model.Text;
import inform.model.Value;
import java.util.Arrays;

/**
 * The operands of one routine that are routines, texts or system constants, or offsets from those, in order. Many stages
 * want only these, and to look at every instruction for them is slow, since a large program does not fit in the cache.
 */
public final class Mentions {
    private final Instruction[] instructions;
    private final Value[] values;

    /** The index of each one's instruction, with its bits inverted for the routine that a call names. */
    private final int[] places;

    /** A bit, shared by every 64th, for each operation. */
    private final long ops;

    Mentions(Instruction[] code) {
        instructions = new Instruction[code.length];
        System.arraycopy(code, 0, instructions, 0, code.length);
        int count = 0;
        long seen = 0;
        for (Instruction instruction : code) {
            seen |= 1L << instruction.op().ordinal();
            for (Operand operand : instruction.operands()) {
                count += isListed(operand) ? 1 : 0;
            }
        }
        ops = seen;
        values = new Value[count];
        places = new int[count];
        fill();
    }

    private void fill() {
        for (int place = 0, next = 0; next < values.length; place++) {
            Operand[] operands = instructions[place].operands();
            for (int index = 0; index < operands.length; index++) {
                Operand operand = operands[index];
                if (isListed(operand)) {
                    boolean isCallee = index == 0 && operand instanceof Routine && instructions[place].op() == Op.CALL;
                    values[next] = (Value) operand;
                    places[next++] = isCallee ? ~place : place;
                }
            }
        }
    }

    private static boolean isListed(Operand operand) {
        return operand instanceof Routine
                || operand instanceof Text
                || operand instanceof SystemConstant
                || operand instanceof Displaced displaced && !(displaced.base() instanceof DataArray);
    }

    boolean describe(Instruction[] code) {
        return Arrays.equals(instructions, code);
    }

    public int size() {
        return values.length;
    }

    public Value value(int index) {
        return values[index];
    }

    /** Whether it is the routine that a call names. */
    public boolean isCallee(int index) {
        return places[index] < 0;
    }

    /** The index of its instruction. */
    public int place(int index) {
        return isCallee(index) ? ~places[index] : places[index];
    }

    public Instruction instruction(int index) {
        return instructions[place(index)];
    }

    /** False only if the routine has no instruction with this operation. */
    public boolean mayUse(Op op) {
        return (ops >>> op.ordinal() & 1) != 0;
    }
}
