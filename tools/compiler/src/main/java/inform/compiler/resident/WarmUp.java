package inform.compiler.resident;

import inform.compiler.Sessions;
import inform.driver.Compiler;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Compiles the latest program over and over while nobody is waiting, so that the JIT optimises what it needs. */
final class WarmUp implements Runnable {
    private static final long SECOND = 1_000_000_000;

    /** About what the optimising JIT needs to finish its work on one program. */
    private static final long NANOS_FOR_EACH = 18 * SECOND;

    /** After this much in all, little is left to learn from a new program, and each gets less. */
    private static final long NANOS_TO_MATURE = 100 * SECOND;

    private static final long NANOS_FOR_EACH_WHEN_MATURE = 5 * SECOND;

    /** So that a tiny program, with little to teach, is soon done with. */
    private static final long LEAST_NANOS_COUNTED = SECOND / 200;

    /** A program that takes this long has warmed the JIT by being compiled at all. */
    private static final long NANOS_OF_A_HUGE_ONE = 4 * SECOND;

    private static final long QUIET_MILLIS = 250;
    private static final int ROUNDS_FOR_EACH_SESSION = 4;

    private final Server server;
    private final Compiler compiler;
    private final File scratch;
    private final Map<List<String>, Long> spentOn = new HashMap<>();
    private long spentInAll;
    private int rehearsals;
    private @Nullable Request subject;
    private volatile @Nullable DryRun current;

    WarmUp(Server server, Compiler compiler, File scratch) {
        this.server = server;
        this.compiler = compiler;
        this.scratch = scratch;
    }

    synchronized void turnTo(Request request) {
        if (spentOn.getOrDefault(request.arguments(), 0L) < allowance()) {
            subject = request;
            notifyAll();
        }
    }

    private long allowance() {
        return spentInAll < NANOS_TO_MATURE ? NANOS_FOR_EACH : NANOS_FOR_EACH_WHEN_MATURE;
    }

    void giveWay() {
        DryRun rehearsal = current;
        if (rehearsal != null) {
            rehearsal.cancel();
        }
    }

    synchronized boolean isAtWork() {
        return subject != null;
    }

    @Override
    public void run() {
        try {
            while (true) {
                Request request = awaitSubject();
                if (server.quietMillis() < QUIET_MILLIS) {
                    Thread.sleep(QUIET_MILLIS / 2);
                } else {
                    rehearse(request);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized Request awaitSubject() throws InterruptedException {
        while (subject == null) {
            wait();
        }
        return subject;
    }

    /** A first compile and a later one go different ways, so it has some of each. */
    private void rehearse(Request request) {
        Sessions sessions = new Sessions(compiler);
        for (int round = 0; round < ROUNDS_FOR_EACH_SESSION && server.quietMillis() >= QUIET_MILLIS; round++) {
            long started = System.nanoTime();
            boolean useful = compile(request, sessions, rehearsals++);
            long spent = System.nanoTime() - started;
            if (!charge(request, Math.max(spent, LEAST_NANOS_COUNTED), useful && spent < NANOS_OF_A_HUGE_ONE)) {
                break;
            }
        }
    }

    /** Returns whether it is worth trying again. */
    private boolean compile(Request request, Sessions sessions, int number) {
        try {
            DryRun rehearsal = new DryRun(request, sessions, scratch, number);
            current = rehearsal;
            OptionalInt status = rehearsal.run(new Reply(OutputStream.nullOutputStream(), scratch + ".", false));
            if (rehearsal.ranOutOfMemory()) {
                server.exit();
            }
            boolean wentWell = status.isPresent() ? status.getAsInt() == 0 : server.quietMillis() < QUIET_MILLIS;
            return wentWell && !rehearsal.files.wereHuge();
        } catch (IOException e) {
            return false;
        } finally {
            current = null;
        }
    }

    /** Returns whether to go on with this program. */
    private synchronized boolean charge(Request request, long nanos, boolean useful) {
        spentInAll += nanos;
        long spent = spentOn.merge(request.arguments(), nanos, Long::sum);
        boolean goOn = useful && spent < allowance();
        if (!goOn && subject == request) {
            subject = null;
        }
        return goOn;
    }
}
