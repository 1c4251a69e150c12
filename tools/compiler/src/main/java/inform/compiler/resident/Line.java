package inform.compiler.resident;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A pair of named pipes, which serves one launcher at a time: the one that has made the line's claim file. */
final class Line implements Runnable {
    private static final long SECONDS_TO_STOP = 5;
    private static final long MILLIS_TO_USE_CLAIM = 10_000;
    private static final int PIECE_SIZE = 512;

    private final Server server;
    private final String prefix;
    private final File claim;
    private final RandomAccessFile replyPipe;
    private final OutputStream replies;
    private final FileInputStream unread;
    private volatile boolean inUse;

    /** The reply pipe stays open for good, so that a launcher which finds its end knows that this process has gone. */
    Line(Server server, File folder, int number) throws IOException {
        this.server = server;
        this.prefix = new File(folder, number + ".").getPath();
        this.claim = new File(prefix + "claim");
        this.replyPipe = new RandomAccessFile(prefix + "reply", "rw");
        this.replies = new FileOutputStream(replyPipe.getFD());
        this.unread = new FileInputStream(replyPipe.getFD());
    }

    static boolean exists(File folder, int number) {
        return new File(folder, number + ".request").exists();
    }

    @Override
    public void run() {
        try {
            while (true) {
                try (InputStream requests = new BufferedInputStream(new FileInputStream(prefix + "request"))) {
                    inUse = true;
                    serve(requests);
                }
                release();
            }
        } catch (IOException | InterruptedException | ExecutionException | TimeoutException e) {
            // Ending the process ends the job too, and sends every launcher to compile by itself.
            server.exit();
        }
    }

    /** A launcher may be killed between claiming the line and using it. */
    void dropUnusedClaim() {
        long claimed = inUse ? 0 : claim.lastModified();
        if (claimed != 0 && System.currentTimeMillis() - claimed > MILLIS_TO_USE_CLAIM && !inUse) {
            claim.delete();
        }
    }

    private void serve(InputStream requests)
            throws IOException, InterruptedException, ExecutionException, TimeoutException {
        CallerJob job = jobFrom(requests);
        if (job == null) {
            new Reply(replies, prefix, false).decline();
            awaitHangUp(requests);
            return;
        }
        Reply reply = new Reply(replies, prefix, job.request.interactive());
        CompletableFuture<Void> work = CompletableFuture.runAsync(() -> answer(job, reply), server.workers());
        // The worker is often woken on this processor, and a launcher is waiting for it.
        Thread.yield();
        job.settleWhetherUpToDate(server.checkUpToDate());
        awaitHangUp(requests);
        job.cancel();
        reply.close();
        work.get(SECONDS_TO_STOP, TimeUnit.SECONDS);
        server.ended(job);
    }

    private @Nullable CallerJob jobFrom(InputStream requests) {
        try {
            return server.admit(Request.read(requests));
        } catch (IOException e) {
            return null;
        }
    }

    private void answer(CallerJob job, Reply reply) {
        try {
            OptionalInt status = job.run(reply);
            if (status.isPresent() && job.wantsOutputs()) {
                server.countServed();
                reply.exit(status.getAsInt());
            } else {
                reply.decline();
            }
        } catch (IOException | RuntimeException | Error e) {
            server.exit();
        }
    }

    /** However a launcher ends, Ctrl-C included, its end of the pipe is closed. */
    private static void awaitHangUp(InputStream requests) throws IOException {
        requests.transferTo(OutputStream.nullOutputStream());
    }

    private void release() throws IOException {
        while (unread.available() > 0) {
            unread.read(new byte[PIECE_SIZE]);
        }
        claim.delete();
        inUse = false;
    }
}
