package inform.inter.check;

import java.util.Locale;

/** What a line of code yields, and so where it may stand. */
public enum Category {
    VAL,
    REF,
    LAB,
    CODE,
    VOID;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
