package inform.driver;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Shares numbered tasks among threads. The threads have large stacks, because trees are walked by recursion. */
final class Workers implements Runnable {
    /** Address space only: pages are not touched unless a program nests that deeply. */
    private static final long STACK_BYTES = 256L << 20;

    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    private Workers(int count, IntConsumer task) {
        this.count = count;
        this.task = task;
    }

    /** Runs the tasks on this thread and as many others as there are spare processors. */
    static void forEach(int count, IntConsumer task, Stopwatch stopwatch) {
        int helpers = Math.min(count, Runtime.getRuntime().availableProcessors()) - 1;
        IntConsumer unlessCancelled = new IntConsumer() {
            @Override
            public void accept(int index) {
                stopwatch.checkCancelled();
                task.accept(index);
            }
        };
        new Workers(count, unlessCancelled).runAll(Math.max(0, helpers), true);
    }

    static void runOnLargeStack(Runnable work) {
        IntConsumer task = new IntConsumer() {
            @Override
            public void accept(int index) {
                work.run();
            }
        };
        new Workers(1, task).runAll(1, false);
    }

    private void runAll(int threadCount, boolean takePart) {
        Thread[] threads = new Thread[threadCount];
        for (int index = 0; index < threadCount; index++) {
            threads[index] = new Thread(null, this, "i6", STACK_BYTES);
            threads[index].setDaemon(true);
            threads[index].start();
        }
        if (takePart) {
            run();
        }
        for (Thread thread : threads) {
            await(thread);
        }
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (thrown != null) {
            throw new IllegalStateException(thrown);
        }
    }

    private static void await(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void run() {
        try {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                task.accept(index);
            }
        } catch (Throwable thrown) {
            failure = thrown;
            next.set(count);
        }
    }
}
