package inform.driver;

import inform.spi.CompileContext;
import java.util.function.IntConsumer;

/** Work on each of many routines, in batches large enough to be worth a thread. */
abstract class Batches implements IntConsumer {
    private static final int SIZE = 128;

    private final int count;

    Batches(int count) {
        this.count = count;
    }

    abstract void process(int index);

    final void run(CompileContext context) {
        context.inParallel((count + SIZE - 1) / SIZE, this);
    }

    @Override
    public final void accept(int batch) {
        int end = Math.min(count, (batch + 1) * SIZE);
        for (int index = batch * SIZE; index < end; index++) {
            process(index);
        }
    }
}
