package inform.model;

/** A global variable. Several symbols may name the same one. */
public final class Global extends Variable {
    private final int number;
    private String name;
    private Value initial = Numeral.ZERO;
    private boolean scratch;
    private boolean exposed;

    Global(int number, String name) {
        this.number = number;
        this.name = name;
    }

    /** The number that the back end gave it. */
    public int number() {
        return number;
    }

    public String name() {
        return name;
    }

    void rename(String newName) {
        name = newName;
    }

    public Value initial() {
        return initial;
    }

    public void setInitial(Value value) {
        initial = value;
    }

    /** Whether compiled code uses it for values that live within one statement and across no call. */
    public boolean isScratch() {
        return scratch;
    }

    /** Whether the program has asked where it lies, with {@code #g$}. */
    public boolean isExposed() {
        return exposed;
    }

    void markExposed() {
        exposed = true;
    }

    void markScratch() {
        scratch = true;
    }

    @Override
    public String toString() {
        return name;
    }

    void saveIn(Snapshot snapshot) {
        String savedName = name;
        Value savedInitial = initial;
        boolean savedScratch = scratch;
        boolean savedExposed = exposed;
        snapshot.add(() -> {
            name = savedName;
            initial = savedInitial;
            scratch = savedScratch;
            exposed = savedExposed;
        });
    }
}
