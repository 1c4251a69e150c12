package inform.zcode.code;

import inform.emit.CodeBuffer;
import inform.ir.Instruction;
import inform.ir.Op;
import inform.model.Global;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Variable;
import inform.opcodes.zcode.Mnemonic;
import org.jspecify.annotations.Nullable;

/** Selects instructions for branches, and joins a branch to the instruction before it where the machine has both in one. */
final class Conditions {
    private static final int FIRST_LARGE = 256;

    private final Assembler out;
    private final CodeBuffer code;
    private final Global spare;
    private final Numeral objectCount;

    Conditions(Assembler out, CodeBuffer code, Global spare, int objectCount) {
        this.out = out;
        this.code = code;
        this.spare = spare;
        this.objectCount = Numeral.of(objectCount);
    }

    void select(Instruction branch) {
        switch (branch.op()) {
            case IF_ZERO -> write(Mnemonic.JZ, branch);
            case IF_EQUAL -> compareEqual(branch);
            case IF_LESS -> compareOrder(branch.operand(0), branch.operand(1), Mnemonic.JL, branch);
            case IF_GREATER -> compareOrder(branch.operand(0), branch.operand(1), Mnemonic.JG, branch);
            case IF_IN -> write(Mnemonic.JIN, branch);
            case IF_HAS -> write(Mnemonic.TEST_ATTR, branch);
            case IF_GIVEN -> write(Mnemonic.CHECK_ARG_COUNT, branch);
            case IF_OBJECT -> testForObject(branch);
            default -> throw new IllegalArgumentException("Not a condition: " + branch);
        }
    }

    private void write(Mnemonic mnemonic, Instruction branch) {
        out.branch(mnemonic, branch.sense(), branch.target(), branch.operands());
    }

    private void compareEqual(Instruction branch) {
        Operand tested = comparedWithZero(branch);
        if (tested != null) {
            out.branch(Mnemonic.JZ, branch.sense(), branch.target(), tested);
        } else {
            write(Mnemonic.JE, branch);
        }
    }

    /** {@code x < 256} is written as the opposite of {@code x > 255}, and likewise at the other end of a byte's range. */
    private void compareOrder(Operand left, Operand right, Mnemonic mnemonic, Instruction branch) {
        boolean less = mnemonic == Mnemonic.JL;
        if (Numeral.is(right, less ? FIRST_LARGE : -1)) {
            Numeral bound = Numeral.of(less ? FIRST_LARGE - 1 : 0);
            out.branch(less ? Mnemonic.JG : Mnemonic.JL, !branch.sense(), branch.target(), left, bound);
        } else {
            write(mnemonic, branch);
        }
    }

    private void testForObject(Instruction branch) {
        Label notObject = branch.sense() ? code.newLabel() : branch.target();
        out.branch(Mnemonic.JL, true, notObject, branch.operand(0), Numeral.ONE);
        out.branch(Mnemonic.JG, !branch.sense(), branch.target(), branch.operand(0), objectCount);
        if (branch.sense()) {
            code.mark(notObject);
        }
    }

    /** Writes an instruction and the branch after it as one, if the machine can. */
    boolean fuse(Instruction first, Instruction branch) {
        Variable result = first.result();
        if (result == null || branch.op().shape() != Op.Shape.BRANCH) {
            return false;
        }
        return switch (first.op()) {
            case CHILD -> fuseRelative(Mnemonic.GET_CHILD, first, result, branch);
            case SIBLING -> fuseRelative(Mnemonic.GET_SIBLING, first, result, branch);
            case AND -> result == Stack.TOP && fuseMask(first, branch);
            case ADD, SUBTRACT -> result != Stack.TOP && fuseStep(Arithmetic.stepOf(first), result, branch);
            default -> false;
        };
    }

    private boolean fuseRelative(Mnemonic mnemonic, Instruction first, Variable result, Instruction branch) {
        if (comparedWithZero(branch) != result) {
            return false;
        }
        Variable kept = result == Stack.TOP ? spare : result;
        out.computeAndBranch(mnemonic, kept, !branch.sense(), branch.target(), first.operand(0));
        return true;
    }

    /** {@code test} asks whether all the bits of a mask are set, which for one bit is whether any is. */
    private boolean fuseMask(Instruction and, Instruction branch) {
        boolean maskFirst = and.operand(0) instanceof Numeral;
        if (!(and.operand(maskFirst ? 0 : 1) instanceof Numeral mask)) {
            return false;
        }
        boolean testsOneBit = comparedWithZero(branch) == Stack.TOP && Integer.bitCount((char) mask.value()) == 1;
        boolean testsAllBits = branch.op() == Op.IF_EQUAL
                && branch.operands().length == 2
                && branch.operand(0) == Stack.TOP
                && mask.equals(branch.operand(1));
        if (testsOneBit || testsAllBits) {
            out.branch(
                    Mnemonic.TEST,
                    branch.sense() == testsAllBits,
                    branch.target(),
                    and.operand(maskFirst ? 1 : 0),
                    mask);
        }
        return testsOneBit || testsAllBits;
    }

    /** {@code inc_chk} asks whether the variable has risen above a limit, and {@code dec_chk} whether it has fallen below. */
    private boolean fuseStep(int step, Variable counter, Instruction branch) {
        if (step == 0 || branch.op() != Op.IF_LESS && branch.op() != Op.IF_GREATER) {
            return false;
        }
        boolean counterFirst = branch.operand(0) == counter;
        Operand limit = out.settle(branch.operand(counterFirst ? 1 : 0));
        if (branch.operand(counterFirst ? 0 : 1) != counter || limit == counter) {
            return false;
        }
        Mnemonic mnemonic = step > 0 ? Mnemonic.INC_CHK : Mnemonic.DEC_CHK;
        boolean asksIfAbove = branch.op() == Op.IF_GREATER == counterFirst;
        if (asksIfAbove == step > 0) {
            out.branch(mnemonic, branch.sense(), branch.target(), counter, limit);
            return true;
        } else if (limit instanceof Numeral number && number.value() - step == (short) (number.value() - step)) {
            out.branch(mnemonic, !branch.sense(), branch.target(), counter, Numeral.of(number.value() - step));
            return true;
        }
        return false;
    }

    /** What a branch compares with zero, if that is all it does. */
    private static @Nullable Operand comparedWithZero(Instruction branch) {
        if (branch.op() == Op.IF_ZERO) {
            return branch.operand(0);
        } else if (branch.op() != Op.IF_EQUAL || branch.operands().length != 2) {
            return null;
        }
        return Numeral.is(branch.operand(1), 0)
                ? branch.operand(0)
                : Numeral.is(branch.operand(0), 0) ? branch.operand(1) : null;
    }
}
