package inform.driver;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One compiler's threads. They have large stacks, because trees are walked by recursion. */
final class Threads implements Executor {
    /** Address space only: pages are not touched unless a program nests that deeply. */
    private static final long STACK_BYTES = 256L << 20;

    private static final long MINUTES_KEPT = 15;

    private @Nullable Executor kept;

    /** Runs it on a new thread. */
    @Override
    public void execute(Runnable work) {
        newThread(work).start();
    }

    /** Threads that wait for more work. Making new ones would be a large part of a small rebuild. */
    synchronized Executor kept() {
        if (kept == null) {
            kept = new ThreadPoolExecutor(
                    0, Integer.MAX_VALUE, MINUTES_KEPT, TimeUnit.MINUTES, new SynchronousQueue<>(), Threads::newThread);
        }
        return kept;
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(null, work, "i6", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }
}
