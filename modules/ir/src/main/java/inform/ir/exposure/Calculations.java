package inform.ir.exposure;

import static inform.ir.exposure.Origins.ADDRESSES;
import static inform.ir.exposure.Origins.LARGE;
import static inform.ir.exposure.Origins.LOADED;
import static inform.ir.exposure.Origins.NEGATIVE;
import static inform.ir.exposure.Origins.NUMBERS;
import static inform.ir.exposure.Origins.SMALL_LIMIT;
import static inform.ir.exposure.Origins.STORED_NUMBER;

import inform.ir.Op;

/** Arithmetic and comparisons on {@link Origins}. */
final class Calculations {
    /** With more pairs of small operands than this, a result may as well be any number. */
    private static final int MOST_PAIRS = 256;

    private Calculations() {}

    /** An address plus or minus anything else stays an address of its kind. */
    static Origins result(Op op, Origins leftOrNull, Origins rightOrNull) {
        Origins left = leftOrNull.withoutNull();
        Origins right = rightOrNull.withoutNull();
        int leftAddresses = left.kinds() & ADDRESSES;
        int rightAddresses = right.kinds() & ADDRESSES;
        int kinds = op == Op.ADD ? leftAddresses | rightAddresses : op == Op.SUBTRACT ? leftAddresses : 0;
        boolean leftLoose = left.mayBeNumber() || left.may(LOADED);
        boolean rightLoose = right.mayBeNumber() || right.may(LOADED);
        boolean unknown = left.may(LOADED) && rightLoose
                || right.may(LOADED) && leftLoose
                || op != Op.ADD && rightAddresses != 0
                || op != Op.ADD && op != Op.SUBTRACT && leftAddresses != 0;
        kinds |= left.isMeantAsNumber() && right.isMeantAsNumber() ? (left.kinds() | right.kinds()) & STORED_NUMBER : 0;
        Origins others = new Origins(0, unknown ? kinds | LOADED : kinds, left.tables() | right.tables());
        return left.mayBeNumber() && right.mayBeNumber()
                ? others.or(ofNumbers(op, left, right))
                : Origins.NONE.or(others);
    }

    private static Origins ofNumbers(Op op, Origins left, Origins right) {
        int others = (left.kinds() | right.kinds()) & NUMBERS;
        if (op == Op.ADD && (others & NEGATIVE) == 0) {
            // A large sum may wrap round, but not as far as zero.
            return sum(left.small(), right.small()).or(Origins.ofKinds(others == 0 ? 0 : NUMBERS));
        }
        if (others != 0 || Long.bitCount(left.small()) * Long.bitCount(right.small()) > MOST_PAIRS) {
            return Origins.ANY_NUMBER;
        }
        Origins all = Origins.NONE;
        for (long lefts = left.small(); lefts != 0; lefts &= lefts - 1) {
            for (long rights = right.small(); rights != 0; rights &= rights - 1) {
                all = all.or(Origins.of(
                        calculate(op, Long.numberOfTrailingZeros(lefts), Long.numberOfTrailingZeros(rights))));
            }
        }
        return all;
    }

    private static Origins sum(long lefts, long rights) {
        long sums = 0;
        for (long rest = rights; rest != 0; rest &= rest - 1) {
            sums |= lefts << Long.numberOfTrailingZeros(rest);
        }
        return new Origins(sums, highest(lefts) + highest(rights) >= SMALL_LIMIT ? LARGE : 0, 0);
    }

    private static int calculate(Op op, int left, int right) {
        return switch (op) {
            case SUBTRACT -> left - right;
            case MULTIPLY -> left * right;
            case DIVIDE -> right == 0 ? 0 : left / right;
            case REMAINDER -> right == 0 ? 0 : left % right;
            case AND -> left & right;
            case OR -> left | right;
            default -> throw new IllegalArgumentException(op + " is not arithmetic");
        };
    }

    /** The result of an operation that is not followed in detail. */
    static Origins blur(Origins operand) {
        return (operand.isNumber() ? Origins.ANY_NUMBER : Origins.UNKNOWN).or(new Origins(0, 0, operand.tables()));
    }

    /** Ends the slow climb of a counter, in the direction in which it has moved. */
    static Origins widen(Origins before, Origins grown) {
        long fresh = grown.small() & ~before.small();
        if (fresh == 0 || before.small() == 0) {
            return grown;
        }
        long upwards = highest(fresh) > highest(before.small()) ? -Long.lowestOneBit(fresh) : 0;
        long downwards = Long.numberOfTrailingZeros(fresh) < highest(before.small()) ? below(highest(fresh)) : 0;
        return grown.or(new Origins(upwards | downwards, 0, 0));
    }

    /** What is left of a value that is below the bound, or with {@code orEqual} no higher. */
    static Origins lessThan(Origins value, Origins bound, boolean orEqual) {
        if (!bound.isNumber() || bound.may(LARGE)) {
            return value;
        }
        return keep(value, below(highest(bound.small()) + (orEqual ? 1 : 0)), NEGATIVE);
    }

    static Origins greaterThan(Origins value, Origins bound, boolean orEqual) {
        if (!bound.isNumber() || bound.may(NEGATIVE)) {
            return value;
        }
        return keep(value, ~below(Long.numberOfTrailingZeros(bound.small()) + (orEqual ? 0 : 1)), LARGE);
    }

    static Origins equalTo(Origins value, Origins other) {
        return other.isNumber() ? keep(value, other.small(), other.kinds()) : value;
    }

    static Origins otherThan(Origins value, Origins other) {
        return other.exact() < 0 ? value : keep(value, ~other.small(), NUMBERS);
    }

    /** Only plain numbers are narrowed, since an address or a loaded value may be anything. */
    private static Origins keep(Origins value, long small, int numbers) {
        return new Origins(value.small() & small, value.kinds() & (~NUMBERS | numbers), value.tables());
    }

    /** The small numbers below a limit. */
    static long below(int limit) {
        return limit >= SMALL_LIMIT ? -1 : limit <= 0 ? 0 : (1L << limit) - 1;
    }

    static int highest(long small) {
        return SMALL_LIMIT - 1 - Long.numberOfLeadingZeros(small);
    }
}
