package inform.player.machine;

/** Ends a play in the ordinary way: the story has quit, or the input has run out. */
public final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Halt() {
        super(null, null, false, false);
    }
}
