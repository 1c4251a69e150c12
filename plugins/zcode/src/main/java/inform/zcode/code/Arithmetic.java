package inform.zcode.code;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Variable;
import inform.opcodes.zcode.Mnemonic;

/** Selects instructions for copies and sums. A constant outside 0 to 255 costs two more bytes, so these avoid one. */
final class Arithmetic {
    private static final int HIGHEST_SMALL = 0xff;

    private final Assembler out;

    Arithmetic(Assembler out) {
        this.out = out;
    }

    void copy(Operand operand, Variable to) {
        Operand from = out.settle(operand);
        if (from == to) {
            return;
        }
        int number = from instanceof Numeral numeral && !out.isPooled(from) ? numeral.value() : 0;
        if (to == Stack.TOP) {
            out.perform(Mnemonic.PUSH, from);
        } else if (number < 0 && Assembler.isSmall(-number)) {
            out.compute(Mnemonic.SUB, to, Numeral.ZERO, Numeral.of(-number));
        } else if (number > HIGHEST_SMALL && Assembler.isSmall(number - HIGHEST_SMALL)) {
            out.compute(Mnemonic.ADD, to, Numeral.of(HIGHEST_SMALL), Numeral.of(number - HIGHEST_SMALL));
        } else {
            out.perform(Mnemonic.STORE, to, from);
        }
    }

    void addOrSubtract(Instruction sum, Variable result) {
        boolean adds = sum.op() == Op.ADD;
        int step = stepOf(sum);
        if (step != 0) {
            out.perform(step > 0 ? Mnemonic.INC : Mnemonic.DEC, result);
        } else if (isSmallWhenNegated(sum.operand(1))) {
            out.compute(adds ? Mnemonic.SUB : Mnemonic.ADD, result, sum.operand(0), negated(sum.operand(1)));
        } else if (adds && isSmallWhenNegated(sum.operand(0))) {
            out.compute(Mnemonic.SUB, result, sum.operand(1), negated(sum.operand(0)));
        } else {
            out.compute(adds ? Mnemonic.ADD : Mnemonic.SUB, result, sum.operands());
        }
    }

    /** 1 or -1 if an instruction only moves a variable up or down by one; otherwise 0. */
    static int stepOf(Instruction instruction) {
        boolean adds = instruction.op() == Op.ADD;
        if (!adds && instruction.op() != Op.SUBTRACT) {
            return 0;
        }
        boolean swapped = adds && instruction.operand(1) == instruction.result();
        if (instruction.operand(swapped ? 1 : 0) == instruction.result()
                && instruction.operand(swapped ? 0 : 1) instanceof Numeral amount
                && Math.abs(amount.value()) == 1) {
            return adds ? amount.value() : -amount.value();
        }
        return 0;
    }

    private static boolean isSmallWhenNegated(Operand operand) {
        return operand instanceof Numeral numeral && numeral.value() < 0 && Assembler.isSmall(-numeral.value());
    }

    private static Numeral negated(Operand operand) {
        return Numeral.of(-((Numeral) operand).value());
    }
}
