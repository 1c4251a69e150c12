package inform.player.machine;

/** Follows a play. */
public interface Observer {
    /** The routine at this address has been called. */
    void entered(int routine);

    void returned();

    /** The stack has been replaced, by a throw, an undo, a restore or a restart. */
    void resumed();

    void printed(int textAddress);

    /** The story has loaded a byte or a 16-bit word from here. */
    void loaded(int address);

    /** The story has been given a line or a key. */
    void typed(String text);
}
