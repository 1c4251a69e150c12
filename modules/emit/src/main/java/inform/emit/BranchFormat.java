package inform.emit;

/**
 * How a machine writes the part of a branch whose size depends on how far it goes. A {@code kind} is any number that
 * the back end gave to {@link CodeBuffer#addBranch}; a {@code distance} runs from the end of the field to the label.
 */
public interface BranchFormat {
    /** The size of the shortest field that reaches this far. Sizes start at {@code sizeFor(kind, 0)} and only grow. */
    int sizeFor(int kind, int distance);

    /** Adds exactly {@code size} bytes to the routine so far, whose earlier bytes it may also change. */
    void write(Bytes routine, int kind, int size, int distance);
}
