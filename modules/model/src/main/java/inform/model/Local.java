package inform.model;

/** A routine's local variable, by its place in the routine's header. */
public final class Local extends Variable {
    /** More than any machine allows. */
    public static final int LIMIT = 256;

    private static final Local[] ALL = createAll();

    private final int index;

    private Local(int index) {
        this.index = index;
    }

    public static Local of(int index) {
        return ALL[index];
    }

    private static Local[] createAll() {
        Local[] all = new Local[LIMIT];
        for (int index = 0; index < all.length; index++) {
            all[index] = new Local(index);
        }
        return all;
    }

    /** Counts from 0. */
    public int index() {
        return index;
    }

    @Override
    public String toString() {
        return "local" + index;
    }
}
