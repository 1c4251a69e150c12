package inform.model;

import inform.model.tree.Expr;
import org.jspecify.annotations.Nullable;

/** A known number, sign-extended from the machine's word size: on a 16-bit machine {@code $FFFF} is -1. */
public final class Numeral extends Value {
    private static final int LOWEST_CACHED = -1;
    private static final Numeral[] CACHE = createCache(258);

    public static final Numeral ZERO = of(0);
    public static final Numeral ONE = of(1);

    private final int value;

    private Numeral(int value) {
        this.value = value;
    }

    public static Numeral of(int value) {
        int slot = value - LOWEST_CACHED;
        return slot >= 0 && slot < CACHE.length ? CACHE[slot] : new Numeral(value);
    }

    public static Numeral of(boolean truth) {
        return truth ? ONE : ZERO;
    }

    /** The number that {@code value} becomes in a word of {@code wordSize} bytes. */
    public static Numeral wrapped(int value, int wordSize) {
        return of(wordSize == Short.BYTES ? (short) value : value);
    }

    /** Whether {@code expr} is exactly this number. */
    public static boolean is(@Nullable Expr expr, int value) {
        return expr instanceof Numeral numeral && numeral.value == value;
    }

    private static Numeral[] createCache(int size) {
        Numeral[] cache = new Numeral[size];
        for (int slot = 0; slot < size; slot++) {
            cache[slot] = new Numeral(slot + LOWEST_CACHED);
        }
        return cache;
    }

    public int value() {
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Numeral numeral && numeral.value == value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public String toString() {
        return Integer.toString(value);
    }
}
