package inform.player.machine;

import java.util.Locale;

/** The story did something that no interpreter can go on from, or its file is unfit to play. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Fault(String message) {
        super(message, null, false, false);
    }

    /** An address as Inform writes it. */
    public static String hex(int address) {
        return "$" + Integer.toHexString(address).toUpperCase(Locale.ROOT);
    }
}
