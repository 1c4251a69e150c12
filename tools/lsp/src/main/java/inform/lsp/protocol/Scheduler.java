package inform.lsp.protocol;

import inform.lsp.feature.Refusal;
import inform.lsp.project.Project;
import inform.lsp.project.Reading;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * Decides which thread does what. The thread that receives messages only applies edits, so that each can at once
 * cancel the work that it has made stale.
 */
final class Scheduler {
    /** How long typing must pause before a whole story is compiled. */
    private static final int PAUSE_MILLIS = 300;

    /** Owns the project: it reads games, and gives the answers that need a fresh reading. */
    private final ScheduledExecutorService reader = thread("i6 reader");

    /** Gives the answers that cannot wait for one. */
    private final ScheduledExecutorService prompter = thread("i6 prompter");

    private final ScheduledExecutorService builder = thread("i6 builder");
    private final AtomicLong revision = new AtomicLong();
    private final Project project;
    private final Publisher publisher;

    Scheduler(Project project, Publisher publisher) {
        this.project = project;
        this.publisher = publisher;
    }

    private static ScheduledExecutorService thread(String name) {
        return Executors.newSingleThreadScheduledExecutor(job -> {
            Thread thread = new Thread(job, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    void stop() {
        revision.incrementAndGet();
        List.of(reader, prompter, builder).forEach(ScheduledExecutorService::shutdown);
    }

    /** Tells the project something, and brings the diagnostics up to date. */
    void change(Consumer<Project> change) {
        reader.execute(() -> change.accept(project));
        edited();
    }

    /** Cancels what is under way, and brings the diagnostics up to date. */
    void edited() {
        long current = revision.incrementAndGet();
        BooleanSupplier stale = () -> revision.get() != current;
        reader.execute(() -> unlessStale(stale, () -> {
            List<Reading> readings = publish(stale);
            builder.schedule(
                    () -> unlessStale(stale, () -> build(readings, stale)), PAUSE_MILLIS, TimeUnit.MILLISECONDS);
        }));
    }

    private List<Reading> publish(BooleanSupplier stale) {
        project.cancelWhen(stale);
        List<Reading> readings = project.live();
        publisher.publish(readings, stale);
        return readings;
    }

    private void build(List<Reading> readings, BooleanSupplier stale) {
        for (Reading reading : readings) {
            if (!reading.hasErrors() && reading.game().build().reading() != reading) {
                reading.game().build(reading, stale);
            }
        }
        reader.execute(() -> unlessStale(stale, () -> {
            publish(stale);
            publisher.recolour();
        }));
    }

    private void unlessStale(BooleanSupplier stale, Runnable job) {
        try {
            if (!stale.getAsBoolean()) {
                job.run();
            }
        } catch (CancellationException | RejectedExecutionException overtaken) {
            // Whatever made it stale has asked for the job again, or has stopped the server.
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            publisher.reportFault(fault);
        }
    }

    /**
     * Answers from the project as it now is. An edit elsewhere starts the work again.
     *
     * @param outdated whether the text that was asked about has changed, which makes the question void
     */
    <T> CompletableFuture<T> ask(BooleanSupplier outdated, Supplier<T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        reader.execute(() -> {
            while (!answer.isDone()) {
                long current = revision.get();
                project.cancelWhen(() -> revision.get() != current || answer.isDone());
                attempt(answer, outdated, question);
            }
        });
        return answer;
    }

    /** Answers at once, from what is known already. */
    <T> CompletableFuture<T> prompt(Supplier<T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        prompter.execute(() -> attempt(answer, () -> false, question));
        return answer;
    }

    private <T> void attempt(CompletableFuture<T> answer, BooleanSupplier outdated, Supplier<T> question) {
        try {
            if (!answer.isDone() && !outdated.getAsBoolean()) {
                T result = question.get();
                if (!outdated.getAsBoolean()) {
                    answer.complete(result);
                }
            }
            fail(answer, ResponseErrorCode.ContentModified, "The text has changed");
        } catch (CancellationException overtaken) {
            // The caller tries again, unless the client has cancelled.
        } catch (Refusal refusal) {
            fail(answer, ResponseErrorCode.RequestFailed, String.valueOf(refusal.getMessage()));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            publisher.reportFault(fault);
            fail(answer, ResponseErrorCode.InternalError, "A fault in i6-lsp: " + fault);
        }
    }

    private static void fail(CompletableFuture<?> answer, ResponseErrorCode code, String message) {
        if (!answer.isDone()) {
            answer.completeExceptionally(new ResponseErrorException(new ResponseError(code, message, null)));
        }
    }
}
