package inform.testkit;

import java.util.Locale;

/** A machine that stories are compiled for. */
public enum Machine {
    Z3("-v3", "z3"),
    Z4("-v4", "z4"),
    Z5("-v5", "z5"),
    Z7("-v7", "z7"),
    Z8("-v8", "z8"),
    GLULX("-G", "ulx");

    private final String flag;
    private final String extension;

    Machine(String flag, String extension) {
        this.flag = flag;
        this.extension = extension;
    }

    /** The compiler switch that chooses this machine. */
    public String flag() {
        return flag;
    }

    /** The usual extension of its story files, without the dot. */
    public String extension() {
        return extension;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
