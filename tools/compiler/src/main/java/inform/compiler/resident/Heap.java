package inform.compiler.resident;

/**
 * Collects garbage between compiles. During one, a collection would copy the whole program; just after, there is
 * little to copy, and the memory that a huge program took goes back to the system.
 */
final class Heap {
    /** A little less than {@code resident-control.sh} gives the JVM for new objects. */
    private static final long ROOM = 120 << 20;

    /** What a compile of an Inform 7 game takes. */
    private static final long ROOM_FOR_ANY_GAME = 80 << 20;

    private final Runtime runtime = Runtime.getRuntime();
    private long usedAfterCollection;
    private long sizeAfterCollection;
    private long usedAfterCompile;

    /** Another may be on its way, so this collects only if one of the same size might not fit. */
    synchronized void afterCompile() {
        long taken = used() - Math.min(usedAfterCompile, used());
        makeRoom(taken + taken / 4);
        usedAfterCompile = used();
    }

    synchronized void whenIdle() {
        makeRoom(ROOM_FOR_ANY_GAME);
        usedAfterCompile = used();
    }

    private void makeRoom(long wanted) {
        if (used() - usedAfterCollection + wanted > ROOM || runtime.totalMemory() > sizeAfterCollection) {
            System.gc();
            usedAfterCollection = used();
            sizeAfterCollection = runtime.totalMemory();
        }
    }

    private long used() {
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
