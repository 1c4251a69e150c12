package inform.compiler.watch;

import inform.source.FileAccess;
import java.util.function.Predicate;

/**
 * Builds again whenever a file that the last build read has changed. It polls paths rather than subscribing to
 * folders, which works alike for editors that save by renaming, for symbolic links and on network drives.
 */
public final class Watcher {
    private static final long POLL_MILLIS = 40;
    private static final long SETTLE_MILLIS = 15;

    private Watcher() {}

    /**
     * Builds until the thread is interrupted.
     *
     * @param build reads its files through the access that it is given, and says whether it succeeded
     * @return whether the last build succeeded
     */
    public static boolean watch(Predicate<FileAccess> build) {
        boolean succeeded = false;
        try {
            while (true) {
                TrackedFiles files = new TrackedFiles();
                succeeded = build.test(files);
                awaitChange(files, succeeded);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return succeeded;
        }
    }

    private static void awaitChange(TrackedFiles files, boolean succeeded) throws InterruptedException {
        // A missing include may turn up in any letter case, so after a failure any new name counts.
        do {
            Thread.sleep(POLL_MILLIS);
        } while (!files.filesChanged() && (succeeded || !files.foldersChanged()));
        // An editor may be halfway through saving.
        do {
            Thread.sleep(SETTLE_MILLIS);
        } while (files.filesChanged());
    }
}
