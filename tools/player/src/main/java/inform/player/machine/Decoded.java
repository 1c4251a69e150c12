package inform.player.machine;

/** An instruction, decoded once and kept. Counting its runs costs so little that every play does it. */
public abstract class Decoded {
    public final int address;
    /** The address after it. */
    public int next;

    public long runs;
    public long branchesTaken;

    protected Decoded(int address) {
        this.address = address;
    }

    public abstract boolean isConditional();

    /** The address of the text that it always prints, or 0. */
    public abstract int printedText();

    /** Its constant operands that could stand for a string. */
    public abstract int[] constants();
}
