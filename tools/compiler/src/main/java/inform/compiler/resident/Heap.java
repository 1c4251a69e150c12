package inform.compiler.resident;

/**
 * Collects garbage between compiles. During one, a collection would copy the whole program; just after, there is
 * little to copy, and the memory that a huge program took goes back to the system.
 */
final class Heap {
    /** Leaves room in the young generation for an Inform 7 game. */
    private static final long MOST_GROWTH = 40 << 20;

    private final Runtime runtime = Runtime.getRuntime();
    private long usedAfterCollection;
    private long sizeAfterCollection;

    synchronized void makeRoom() {
        if (used() - usedAfterCollection > MOST_GROWTH || runtime.totalMemory() > sizeAfterCollection) {
            System.gc();
            usedAfterCollection = used();
            sizeAfterCollection = runtime.totalMemory();
        }
    }

    private long used() {
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
