package inform.passes.basic;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.model.DataArray;
import inform.model.DictionaryWord;
import inform.model.Displaced;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.Stack;
import inform.model.SystemConstant;
import inform.model.Value;
import inform.model.Variable;
import inform.passes.code.Instructions;
import org.jspecify.annotations.Nullable;

/** Does the work of an instruction at compile time, when its operands allow. */
public final class Folding {
    private Folding() {}

    /** A simpler instruction with the same effect, the same one if there is none, or null if it does nothing. */
    public static @Nullable Instruction fold(Instruction instruction, int wordSize) {
        Op op = instruction.op();
        if (op.shape() == Op.Shape.BRANCH) {
            return foldBranch(instruction);
        }
        Variable result = instruction.result();
        if (result == null || op.shape() == Op.Shape.EFFECT) {
            return instruction;
        }
        Operand value = op == Op.COPY ? instruction.operand(0) : valueOf(op, instruction.operands(), wordSize);
        if (value == result) {
            return null;
        }
        return value == null || op == Op.COPY ? instruction : Instructions.copy(value, result, instruction.position());
    }

    private static @Nullable Operand valueOf(Op op, Operand[] operands, int wordSize) {
        Operand left = operands[0];
        if (operands.length == 1) {
            return left instanceof Numeral known && (op == Op.NOT || op == Op.NEGATE)
                    ? Numeral.wrapped(op == Op.NOT ? ~known.value() : -known.value(), wordSize)
                    : null;
        }
        if (op == Op.ADD && left instanceof SystemConstant address && operands[1] instanceof Numeral offset) {
            return new Displaced(address, offset.value());
        }
        if (operands[1] instanceof Numeral right) {
            if (left instanceof Numeral known) {
                return calculate(op, known.value(), right.value(), wordSize);
            }
            Operand same = identity(op, left, right.value());
            boolean moves = op == Op.ADD || op == Op.SUBTRACT;
            return same == null && moves ? displace(left, op == Op.ADD ? right.value() : -right.value()) : same;
        }
        return left instanceof Numeral known && commutes(op) ? identity(op, operands[1], known.value()) : null;
    }

    /** An address plus a number is a constant too, whose value the back end works out. */
    private static @Nullable Value displace(Operand address, int offset) {
        if (address instanceof Displaced displaced) {
            return new Displaced(displaced.base(), displaced.offset() + offset);
        }
        return address instanceof DataArray || address instanceof SystemConstant
                ? new Displaced((Value) address, offset)
                : null;
    }

    private static boolean commutes(Op op) {
        return op == Op.ADD || op == Op.MULTIPLY || op == Op.AND || op == Op.OR;
    }

    private static @Nullable Numeral calculate(Op op, int left, int right, int wordSize) {
        // Interpreters stop at, or disagree on, these divisions, so they are left for the interpreter.
        boolean divisible = right != 0 && right != -1;
        return switch (op) {
            case ADD -> Numeral.wrapped(left + right, wordSize);
            case SUBTRACT -> Numeral.wrapped(left - right, wordSize);
            case MULTIPLY -> Numeral.wrapped(left * right, wordSize);
            case DIVIDE -> divisible ? Numeral.of(left / right) : null;
            case REMAINDER -> divisible ? Numeral.of(left % right) : null;
            case AND -> Numeral.of(left & right);
            case OR -> Numeral.of(left | right);
            default -> null;
        };
    }

    private static @Nullable Operand identity(Op op, Operand left, int right) {
        if (right == 0 && (op == Op.MULTIPLY || op == Op.AND)) {
            return left == Stack.TOP ? null : Numeral.ZERO;
        }
        boolean unchanged = right == 0 && (op == Op.ADD || op == Op.SUBTRACT || op == Op.OR)
                || right == 1 && (op == Op.MULTIPLY || op == Op.DIVIDE)
                || right == -1 && op == Op.AND;
        return unchanged ? left : null;
    }

    private static @Nullable Instruction foldBranch(Instruction branch) {
        Operand[] operands = branch.operands();
        Boolean truth = operands.length > 0 && operands[0] instanceof Value ? truthOf(branch.op(), operands) : null;
        if (truth != null) {
            return truth == branch.sense() ? Instructions.goTo(branch.target(), branch.position()) : null;
        }
        if (branch.op() == Op.IF_EQUAL && operands.length == 2) {
            int other = Numeral.is(operands[1], 0) ? 0 : Numeral.is(operands[0], 0) ? 1 : -1;
            if (other >= 0) {
                return Instruction.branch(
                        Op.IF_ZERO, branch.sense(), branch.target(), branch.position(), operands[other]);
            }
        }
        return branch;
    }

    /** Null if the condition cannot be decided. */
    private static @Nullable Boolean truthOf(Op op, Operand[] operands) {
        Operand subject = operands[0];
        if (op == Op.IF_ZERO) {
            return areEqual(subject, Numeral.ZERO);
        }
        if (op == Op.IF_EQUAL) {
            return equalsAny(operands);
        }
        if (op == Op.IF_OBJECT) {
            return subject instanceof GameObject ? Boolean.TRUE : Numeral.is(subject, 0) ? Boolean.FALSE : null;
        }
        if (subject instanceof Numeral left && operands.length == 2 && operands[1] instanceof Numeral right) {
            if (op == Op.IF_LESS || op == Op.IF_GREATER) {
                return op == Op.IF_LESS ? left.value() < right.value() : left.value() > right.value();
            }
        }
        return null;
    }

    private static @Nullable Boolean equalsAny(Operand[] operands) {
        Boolean any = Boolean.FALSE;
        for (int index = 1; index < operands.length; index++) {
            if (operands[index] == Stack.TOP) {
                return null;
            }
            Boolean equal = areEqual(operands[0], operands[index]);
            if (!Boolean.TRUE.equals(any) && !Boolean.FALSE.equals(equal)) {
                any = equal;
            }
        }
        return any;
    }

    /** Whether two operands are equal; null if that is not known before the story is laid out and run. */
    public static @Nullable Boolean areEqual(Operand left, Operand right) {
        if (left.getClass() == right.getClass() && (left instanceof Numeral || hasOwnAddress(left))) {
            return left.equals(right);
        }
        boolean addressWithZero =
                hasOwnAddress(left) && Numeral.is(right, 0) || hasOwnAddress(right) && Numeral.is(left, 0);
        return addressWithZero ? Boolean.FALSE : null;
    }

    /** Whether it differs from zero and from every other of its kind. An empty array shares its neighbour's address. */
    private static boolean hasOwnAddress(Operand operand) {
        return operand instanceof GameObject || operand instanceof Routine || operand instanceof DictionaryWord;
    }
}
