package inform.passes.values;

import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a value at some place in a routine.
 *
 * @param same a constant that it equals, or a variable that holds it too
 * @param low the least that it can be, as a signed number
 * @param high the most that it can be
 * @param kinds the kinds of value that it may be: a set of {@link #ZERO} and the others
 */
record Fact(@Nullable Operand same, int low, int high, int kinds) {
    static final int ZERO = 1;
    /** An object that is not a class. */
    static final int INSTANCE = 2;
    /** A child of {@code Class}. */
    static final int CLASS = 4;
    /** One of the four built-in classes, which have no parent. */
    static final int METACLASS = 8;
    /** Neither zero nor an object. */
    static final int OTHER = 16;

    static final int OBJECT = INSTANCE | CLASS | METACLASS;
    static final int ANY = ZERO | OBJECT | OTHER;

    Fact withSame(@Nullable Operand other) {
        return other == same ? this : new Fact(other, low, high, kinds);
    }

    /** Null if no value fits both this and the further limits. */
    @Nullable
    Fact narrowed(long least, long most, int allowedKinds) {
        long newLow = Math.max(low, least);
        long newHigh = Math.min(high, most);
        int newKinds = kinds & allowedKinds & (newLow > 0 || newHigh < 0 ? ~ZERO : ANY);
        if ((newKinds & ZERO) == 0) {
            newLow = newLow == 0 ? 1 : newLow;
            newHigh = newHigh == 0 ? -1 : newHigh;
        }
        if (newLow > newHigh || newKinds == 0) {
            return null;
        }
        if (newLow == low && newHigh == high && newKinds == kinds && kinds != ZERO) {
            return this;
        }
        return newKinds == ZERO ? new Fact(same, 0, 0, ZERO) : new Fact(same, (int) newLow, (int) newHigh, newKinds);
    }

    /** What is known where either this or the other holds. */
    Fact or(Fact other) {
        if (other == this) {
            return this;
        }
        Operand eitherSame = same == other.same || same != null && same.equals(other.same) ? same : null;
        if (eitherSame == same && other.low >= low && other.high <= high && (other.kinds & ~kinds) == 0) {
            return this;
        }
        return new Fact(eitherSame, Math.min(low, other.low), Math.max(high, other.high), kinds | other.kinds);
    }

    boolean isOnly(int allowedKinds) {
        return (kinds & ~allowedKinds) == 0;
    }

    @Nullable
    Value constant() {
        if (same instanceof Value value) {
            return value;
        }
        return low == high ? Numeral.of(low) : null;
    }
}
