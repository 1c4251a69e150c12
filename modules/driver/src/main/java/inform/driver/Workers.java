package inform.driver;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Shares numbered tasks among threads. */
final class Workers implements Runnable {
    /** The last task of a small job ends sooner than a sleeping thread can be woken. */
    private static final long NANOS_TO_SPIN = 300_000;

    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    private Workers(int count, IntConsumer task) {
        this.count = count;
        this.task = task;
    }

    /** Runs the tasks on this thread and as many others as there are spare processors. */
    static void forEach(int count, IntConsumer task, Stopwatch stopwatch, Executor threads) {
        int helpers = Math.min(count, Runtime.getRuntime().availableProcessors()) - 1;
        IntConsumer unlessCancelled = new IntConsumer() {
            @Override
            public void accept(int index) {
                stopwatch.checkCancelled();
                task.accept(index);
            }
        };
        new Workers(count, unlessCancelled).runAll(Math.max(0, helpers), true, threads);
    }

    static void runOnLargeStack(Runnable work, Executor threads) {
        IntConsumer task = new IntConsumer() {
            @Override
            public void accept(int index) {
                work.run();
            }
        };
        new Workers(1, task).runAll(1, false, threads);
    }

    private void runAll(int threadCount, boolean takePart, Executor threads) {
        for (int index = 0; index < threadCount; index++) {
            threads.execute(this);
        }
        if (takePart) {
            run();
        }
        awaitTasks();
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (thrown != null) {
            throw new IllegalStateException(thrown);
        }
    }

    /** It waits for the tasks and not the threads, since on a busy machine a thread may start when all is done. */
    private void awaitTasks() {
        long stopSpinning = System.nanoTime() + (count > 1 ? NANOS_TO_SPIN : 0);
        while (finished.get() < count && System.nanoTime() < stopSpinning) {
            Thread.onSpinWait();
        }
        boolean interrupted = false;
        synchronized (this) {
            while (finished.get() < count) {
                try {
                    wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void run() {
        for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
            try {
                if (failure == null) {
                    task.accept(index);
                }
            } catch (Throwable thrown) {
                failure = thrown;
            }
            if (finished.incrementAndGet() == count) {
                synchronized (this) {
                    notifyAll();
                }
            }
        }
    }
}
