package inform.compiler.resident;

import inform.compiler.Sessions;
import inform.driver.Compiler;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The resident compiler: a JVM that stays, to run the commands that launchers send. See {@code docs/resident.md}. */
public final class Server {
    private static final long IDLE_SECONDS = Long.getLong("i6.idle", TimeUnit.MINUTES.toSeconds(15));
    private static final long PULSE_MILLIS = 500;
    private static final int PULSES_BETWEEN_SCANS = 20;
    private static final int FIXED_ARGUMENTS = 4;

    /** After this many commands in a row with other settings, a server that has those would be of more use. */
    private static final int MOST_STRANGERS = 2;

    private final Office office;
    private final Request first;
    private final OwnFiles ownFiles;
    private final Sessions sessions;
    private final WarmUp warmUp;
    private final Heap heap = new Heap();
    private final Executor workers = Executors.newCachedThreadPool();
    private final Set<Job> jobs = ConcurrentHashMap.newKeySet();
    private final AtomicInteger served = new AtomicInteger();
    private final AtomicInteger strangers = new AtomicInteger();
    private volatile long lastUsed = System.nanoTime();

    private Server(File folder, Request first) throws IOException {
        this.office = new Office(folder);
        this.first = first;
        this.ownFiles =
                new OwnFiles(Path.of(System.getProperty("i6.home")), System.getProperty("i6.checkout", ""), folder);
        this.sessions = new Sessions(new Compiler());
        // A compiler keeps its threads, and one whose priority has been lowered cannot have it back.
        this.warmUp = new WarmUp(this, new Compiler(), new File(folder, "rehearsal"));
    }

    /** The arguments are its folder of pipes, and the settings, umask, folder and arguments of a compile. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> System.exit(1));
        List<String> command = List.of(arguments).subList(FIXED_ARGUMENTS, arguments.length);
        Request first = new Request(arguments[1], arguments[3], false, false, command, Request.umask(arguments[2]));
        new Server(new File(arguments[0]), first).run();
    }

    private void run() throws IOException, InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(this::cleanUp));
        List<Line> lines = new ArrayList<>();
        while (Line.exists(office.folder(), lines.size())) {
            Line line = new Line(this, office.folder(), lines.size());
            lines.add(line);
            new Thread(line, "i6 line").start();
        }
        warmUp.turnTo(first);
        Thread warming = new Thread(warmUp, "i6 warm-up");
        warming.setPriority(Thread.MIN_PRIORITY);
        warming.start();
        for (long pulse = 1; isWanted(); pulse++) {
            office.answerProbe();
            lines.forEach(Line::dropUnusedClaim);
            if (quietMillis() >= PULSE_MILLIS && !warmUp.isAtWork()) {
                heap.whenIdle();
            }
            if (pulse % PULSES_BETWEEN_SCANS == 0 && jobs.isEmpty()) {
                ownFiles.compareDates();
            }
            office.showStatus(served.get(), jobs.size(), warmUp.isAtWork());
            Thread.sleep(PULSE_MILLIS);
        }
        exit();
    }

    private boolean isWanted() {
        return quietMillis() < TimeUnit.SECONDS.toMillis(IDLE_SECONDS) && office.isHeld() && !ownFiles.wereReplaced();
    }

    /** Returns null if the command is not for this server. */
    @Nullable
    CallerJob admit(Request request) throws IOException {
        if (!request.settings().equals(first.settings())) {
            if (strangers.incrementAndGet() >= MOST_STRANGERS && jobs.isEmpty() || ownFiles.wereReplaced()) {
                exit();
            }
            return null;
        }
        strangers.set(0);
        CallerJob job = new CallerJob(request, sessions, first.umask());
        jobs.add(job);
        warmUp.giveWay();
        return job;
    }

    /** Returns whether a launcher would run this same compiler. */
    boolean checkUpToDate() {
        return !ownFiles.needBuilding();
    }

    void ended(CallerJob job) {
        lastUsed = System.nanoTime();
        jobs.remove(job);
        if (job.ranOutOfMemory() || job.foundCompilerStale()) {
            exit();
        }
        if (job.madeOutputs() && !job.files.wereHuge()) {
            warmUp.turnTo(job.request);
        }
        if (jobs.isEmpty()) {
            heap.afterCompile();
        }
    }

    void countServed() {
        served.incrementAndGet();
    }

    Executor workers() {
        return workers;
    }

    long quietMillis() {
        return jobs.isEmpty() ? TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lastUsed) : 0;
    }

    void exit() {
        System.exit(0);
    }

    /** A cancelled job removes the files that it has begun, if it is given a moment. */
    private void cleanUp() {
        office.vacate();
        jobs.forEach(Job::cancel);
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PULSE_MILLIS);
        while (jobs.stream().anyMatch(Job::isRunning) && System.nanoTime() < deadline) {
            Thread.yield();
        }
    }
}
