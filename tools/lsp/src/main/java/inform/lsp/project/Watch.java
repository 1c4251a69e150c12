package inform.lsp.project;

import inform.driver.Compiler;
import java.util.function.BooleanSupplier;

/** Follows one compile, and cancels it when its text is out of date. */
final class Watch implements Compiler.Progress {
    private final BooleanSupplier stale;
    private volatile boolean linked;

    Watch(BooleanSupplier stale) {
        this.stale = stale;
    }

    @Override
    public void stageStarted(String stage) {
        linked |= stage.equals("link");
    }

    @Override
    public boolean isCancelled() {
        return stale.getAsBoolean();
    }

    /** Whether the parser got to the end of the source. */
    boolean hasLinked() {
        return linked;
    }
}
