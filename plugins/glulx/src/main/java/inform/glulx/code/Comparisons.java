package inform.glulx.code;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.opcodes.glulx.Mnemonic;

/** Selects the conditional branches that compare numbers. */
final class Comparisons {
    private final Assembler out;

    Comparisons(Assembler out) {
        this.out = out;
    }

    void branch(Instruction branch) {
        Operand left = branch.operand(0);
        Operand right = branch.op() == Op.IF_ZERO ? Numeral.ZERO : branch.operand(1);
        boolean sense = branch.sense();
        if (branch.op() == Op.IF_LESS) {
            out.op(sense ? Mnemonic.JLT : Mnemonic.JGE).with(left).with(right);
        } else if (branch.op() == Op.IF_GREATER) {
            out.op(sense ? Mnemonic.JGT : Mnemonic.JLE).with(left).with(right);
        } else if (Numeral.is(left, 0) || Numeral.is(right, 0)) {
            out.op(sense ? Mnemonic.JZ : Mnemonic.JNZ).with(Numeral.is(right, 0) ? left : right);
        } else {
            out.op(sense ? Mnemonic.JEQ : Mnemonic.JNE).with(left).with(right);
        }
        out.to(branch.target());
    }

    /**
     * Writes a test for a negative number and a test of its upper bound as one unsigned comparison, if they are such a
     * pair. A negative number is a huge one when unsigned, so both tests must treat those two alike.
     */
    boolean rangeCheck(Instruction first, Instruction second, Instruction following) {
        boolean testsSign = first.op() == Op.IF_LESS && first.sense() && Numeral.is(first.operand(1), 0);
        boolean isLess = second.op() == Op.IF_LESS;
        if (!testsSign || !isLess && second.op() != Op.IF_GREATER) {
            return false;
        }
        Operand subject = first.operand(0);
        if (subject == Stack.TOP
                || subject != second.operand(0)
                || !(second.operand(1) instanceof Numeral bound && bound.value() >= 0)) {
            return false;
        }
        boolean branchesInRange = isLess == second.sense();
        boolean agree = branchesInRange
                ? following.op() == Op.LABEL && following.target() == first.target()
                : second.target() == first.target();
        if (agree) {
            Mnemonic inRange = isLess ? Mnemonic.JLTU : Mnemonic.JLEU;
            Mnemonic outOfRange = isLess ? Mnemonic.JGEU : Mnemonic.JGTU;
            out.op(branchesInRange ? inRange : outOfRange)
                    .with(subject)
                    .with(bound)
                    .to(second.target());
        }
        return agree;
    }
}
