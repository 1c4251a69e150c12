package inform.spi;

import java.util.function.IntConsumer;

/** Parallel work on many small items, handed out in runs so that each run can share its scratch space. */
public abstract class Batches implements IntConsumer {
    private static final int BATCH_SIZE = 32;

    /**
     * Below this, a second thread costs more than it saves: the JIT needs the spare core, and until it has finished,
     * threads fight over its profiling counters.
     */
    private static final int FEWEST_WORTH_SHARING = 10_000;

    private static final int FEWEST_WORTH_SHARING_WHEN_WARM = 3 * BATCH_SIZE;

    private final int itemCount;

    protected Batches(int itemCount) {
        this.itemCount = itemCount;
    }

    /** Does the items from one index up to another. */
    protected abstract void run(int from, int to);

    public final void runAll(CompileContext context) {
        int fewest = context.isWarm() ? FEWEST_WORTH_SHARING_WHEN_WARM : FEWEST_WORTH_SHARING;
        if (itemCount < fewest && !context.options().optimisation().isThorough()) {
            int mark = context.diagnostics().mark();
            run(0, itemCount);
            context.diagnostics().sortSince(mark);
        } else {
            context.inParallel((itemCount + BATCH_SIZE - 1) / BATCH_SIZE, this);
        }
    }

    @Override
    public final void accept(int batch) {
        run(batch * BATCH_SIZE, Math.min(itemCount, (batch + 1) * BATCH_SIZE));
    }
}
