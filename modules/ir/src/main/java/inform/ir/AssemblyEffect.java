package inform.ir;

/** What a line of assembly can do, besides reading its operands, writing its results and branching. */
public enum AssemblyEffect {
    /** It may read memory. */
    READS,
    /** It may write memory, but runs none of the story's code. */
    WRITES_MEMORY,
    /** It helps the interpreter to run code of its own in place of a routine. */
    ACCELERATES,
    UNKNOWN
}
