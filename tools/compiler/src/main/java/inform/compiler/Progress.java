package inform.compiler;

import inform.driver.Compiler;
import java.io.PrintWriter;

/** Keeps a line on the terminal that names the stage at work, once a compile has taken a second. */
final class Progress implements Compiler.Progress, Runnable, AutoCloseable {
    private static final long PATIENCE_MILLIS = 1000;
    private static final long REFRESH_MILLIS = 100;
    private static final String CLEAR_LINE = "\r\u001b[K";

    private final PrintWriter err;
    private final Host host;
    private final long started = System.nanoTime();
    private volatile String stage = "starting";
    private boolean shown;
    private boolean closed;

    private Progress(PrintWriter err, Host host) {
        this.host = host;
        this.err = err;
    }

    /** Starts the clock. Unless a person is watching, nothing is ever shown. */
    static Progress start(Terminal terminal, Host host) {
        Progress progress = new Progress(terminal.err(), host);
        if (terminal.interactive()) {
            terminal.flush();
            Thread thread = new Thread(progress, "i6 progress");
            thread.setDaemon(true);
            thread.start();
        }
        return progress;
    }

    @Override
    public void stageStarted(String newStage) {
        stage = newStage;
    }

    @Override
    public boolean isWarm() {
        return host.isWarm();
    }

    @Override
    public boolean isCancelled() {
        return host.isCancelled();
    }

    @Override
    public synchronized void run() {
        try {
            for (long pause = PATIENCE_MILLIS; !closed; pause = REFRESH_MILLIS) {
                wait(pause);
                if (!closed) {
                    err.print(CLEAR_LINE + stage + "... " + Durations.seconds(System.nanoTime() - started));
                    err.flush();
                    shown = true;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
        if (shown) {
            err.print(CLEAR_LINE);
            err.flush();
        }
    }
}
