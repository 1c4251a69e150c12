package inform.ir.exposure;

import inform.ir.Exposure.Part;
import inform.model.DataArray;
import inform.model.Displaced;
import inform.model.GlobalAddress;
import inform.model.Numeral;
import inform.model.SystemConstant;
import inform.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * Where a value may have come from. The header is the one place that a program can find by number, and no header is
 * longer than 64 bytes, so the numbers below that are followed one by one and the rest only by kind.
 *
 * @param small a bit for each number from 0 to 63 that it may be
 * @param kinds what else it may be: a set of {@link #LARGE} and the others
 * @param tables the parts whose addresses it may have been computed from, as {@link Findings} counts them
 */
record Origins(long small, int kinds, int tables) {
    static final int SMALL_LIMIT = Long.SIZE;

    /** A plain number, above the small ones. */
    static final int LARGE = 1;

    static final int NEGATIVE = 2;

    /** An address within an array, or within a property's list of values. */
    static final int ARRAY = 4;

    /** Any other address that the compiler gave out. */
    static final int ADDRESS = 8;

    /** Something read from memory, or given by the interpreter. */
    static final int LOADED = 16;

    /** So many things that its numbers are no longer followed. It counts as loaded too. */
    static final int VAGUE = 32;

    /** Read from an array or property that is given only plain numbers by name, so that its zero is a number too. */
    static final int STORED_NUMBER = 64;

    /** What may be an address, and more numbers than this, is one variable put to many uses. */
    private static final int MOST_MIXED_NUMBERS = 8;

    static final int NUMBERS = LARGE | NEGATIVE;
    static final int ADDRESSES = ARRAY | ADDRESS;

    static final Origins NONE = new Origins(0, 0, 0);
    static final Origins ZERO = new Origins(1, 0, 0);
    static final Origins ANY_NUMBER = new Origins(-1, NUMBERS, 0);
    static final Origins UNKNOWN = ofKinds(LOADED);

    static Origins ofKinds(int kinds) {
        return new Origins(0, kinds, 0);
    }

    static Origins of(int number) {
        return number < 0 || number >= SMALL_LIMIT
                ? ofKinds(number < 0 ? NEGATIVE : LARGE)
                : new Origins(1L << number, 0, 0);
    }

    static Origins of(Value value) {
        if (value instanceof Numeral numeral) {
            return of(numeral.value());
        } else if (value instanceof Displaced displaced) {
            return of(displaced.base());
        } else if (value instanceof SystemConstant constant) {
            return ofSystemConstant(constant.name());
        } else if (value instanceof GlobalAddress) {
            return tableOf(Part.GLOBALS);
        }
        return ofKinds(value instanceof DataArray ? ARRAY : ADDRESS);
    }

    private static Origins ofSystemConstant(String name) {
        if (name.equals("globals_array")) {
            return tableOf(Part.GLOBALS);
        }
        return ofKinds(name.startsWith("highest_") || name.startsWith("lowest_") ? LOADED : ADDRESS);
    }

    private static Origins tableOf(Part part) {
        return new Origins(0, ADDRESS, Findings.bit(part));
    }

    /** Whether it is sure to be a number that the program made from its own literals. */
    boolean isNumber() {
        return (kinds & ~NUMBERS) == 0;
    }

    boolean mayBeNumber() {
        return small != 0 || may(NUMBERS);
    }

    boolean may(int someKinds) {
        return (kinds & someKinds) != 0;
    }

    /** The one small number that it is sure to be, or -1. */
    int exact() {
        return kinds == 0 && Long.bitCount(small) == 1 ? Long.numberOfTrailingZeros(small) : -1;
    }

    /** Whether its numbers are meant as numbers, though it may have been kept in memory. */
    boolean isMeantAsNumber() {
        return isNumber() || may(STORED_NUMBER) && !may(ADDRESSES | VAGUE);
    }

    /** Zero, in what is otherwise an address, stands for no address and not for the header's. */
    Origins withoutNull() {
        return isMeantAsNumber() || (small & 1) == 0 ? this : new Origins(small & ~1, kinds, tables);
    }

    /** The same, but that a counter's many values are no longer followed. */
    Origins withoutCounting() {
        return Long.bitCount(small) > MOST_MIXED_NUMBERS ? or(UNKNOWN) : this;
    }

    /** Returns this very object if the other adds nothing. */
    Origins or(Origins other) {
        long eitherSmall = small | other.small;
        int eitherKinds = kinds | other.kinds;
        if ((eitherKinds & ~NUMBERS) != 0 && Long.bitCount(eitherSmall) > MOST_MIXED_NUMBERS) {
            eitherKinds |= VAGUE | LOADED;
        }
        // A loaded value may be these anyway, and the fewer the differences, the sooner the analysis settles.
        eitherKinds &= (eitherKinds & LOADED) != 0 ? ~(NUMBERS | ADDRESS) : -1;
        eitherSmall = (eitherKinds & VAGUE) != 0 ? 0 : eitherSmall;
        int eitherTables = tables | other.tables;
        return eitherSmall == small && eitherKinds == kinds && eitherTables == tables
                ? this
                : new Origins(eitherSmall, eitherKinds, eitherTables);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Origins that && small == that.small && kinds == that.kinds && tables == that.tables;
    }

    @Override
    public int hashCode() {
        return (Long.hashCode(small * 31) * 31 + kinds) * 31 + tables;
    }
}
