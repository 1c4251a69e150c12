package inform.passes.values;

import inform.ir.Instruction;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Value;
import inform.model.World;
import inform.passes.basic.Folding;
import org.jspecify.annotations.Nullable;

/** What is learnt from the outcome of a conditional branch. */
final class Tests {
    /** Null if the program may move things into or out of it. */
    private final @Nullable GameObject classClass;

    Tests(World world, boolean classesStay) {
        this.classClass = classesStay ? world.classes().get(0) : null;
    }

    /** What is known once a branch has been taken, or not; null if that cannot happen. */
    @Nullable
    Knowledge after(Instruction branch, boolean taken, Knowledge before) {
        Knowledge known = before.copy();
        return assume(branch, taken == branch.sense(), known) ? known : null;
    }

    private boolean assume(Instruction branch, boolean truth, Knowledge known) {
        Operand[] operands = branch.operands();
        return switch (branch.op()) {
            case IF_ZERO -> restrict(operands[0], truth ? Fact.ZERO : Fact.ANY & ~Fact.ZERO, known);
            case IF_EQUAL -> truth ? equalsAny(operands, known) : equalsNone(operands, known);
            case IF_LESS ->
                truth ? below(operands[0], operands[1], 1, known) : below(operands[1], operands[0], 0, known);
            case IF_GREATER ->
                truth ? below(operands[1], operands[0], 1, known) : below(operands[0], operands[1], 0, known);
            case IF_OBJECT -> restrict(operands[0], truth ? Fact.OBJECT : ~Fact.OBJECT, known);
            case IF_IN ->
                operands[1] != classClass
                        || restrict(operands[0], truth ? Fact.CLASS | Fact.OTHER | Fact.ZERO : ~Fact.CLASS, known);
            default -> true;
        };
    }

    private static boolean restrict(Operand operand, int kinds, Knowledge known) {
        return known.narrow(operand, Long.MIN_VALUE, Long.MAX_VALUE, kinds);
    }

    private static boolean below(Operand lesser, Operand greater, int gap, Knowledge known) {
        Fact low = known.of(lesser);
        Fact high = known.of(greater);
        return known.narrow(lesser, Long.MIN_VALUE, (long) high.high() - gap, Fact.ANY)
                && known.narrow(greater, (long) low.low() + gap, Long.MAX_VALUE, Fact.ANY);
    }

    private static boolean equalsAny(Operand[] operands, Knowledge known) {
        Fact subject = known.of(operands[0]);
        Fact any = null;
        for (int index = 1; index < operands.length; index++) {
            Fact other = known.of(operands[index]);
            if (!Boolean.FALSE.equals(areEqual(operands[0], operands[index], known))
                    && subject.narrowed(other.low(), other.high(), other.kinds()) != null) {
                any = any == null ? other : any.or(other);
            }
        }
        return any != null && known.narrow(operands[0], any.low(), any.high(), any.kinds());
    }

    private static boolean equalsNone(Operand[] operands, Knowledge known) {
        for (int index = 1; index < operands.length; index++) {
            if (Boolean.TRUE.equals(areEqual(operands[0], operands[index], known))) {
                return false;
            }
            Fact subject = known.of(operands[0]);
            if (known.constant(operands[index]) instanceof Numeral excluded) {
                long value = excluded.value();
                long low = value == subject.low() ? value + 1 : Long.MIN_VALUE;
                long high = value == subject.high() ? value - 1 : Long.MAX_VALUE;
                if (!known.narrow(operands[0], low, high, value == 0 ? ~Fact.ZERO : Fact.ANY)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static @Nullable Boolean areEqual(Operand left, Operand right, Knowledge known) {
        if (left != Stack.TOP && known.original(left) == known.original(right)) {
            return Boolean.TRUE;
        }
        Value one = known.constant(left);
        Value other = known.constant(right);
        return one == null || other == null ? null : Folding.areEqual(one, other);
    }
}
