package inform.compiler.resident;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Tells cheaply that none of some files has changed, where the system reports changes as they happen. */
final class FolderWatch {
    private static final long MOST_MILLIS_TO_REPORT = 20;

    private final Path markers;
    private final @Nullable WatchService service;
    private long markerCount;

    /** It makes a folder of its own in {@code scratch}. */
    FolderWatch(List<File> files, File scratch) {
        markers = scratch.toPath().resolve("markers");
        // Elsewhere the JDK only looks every few seconds.
        service = files.isEmpty() || !System.getProperty("os.name").equals("Linux") ? null : watch(files);
    }

    private @Nullable WatchService watch(List<File> files) {
        try {
            WatchService watching = FileSystems.getDefault().newWatchService();
            Files.createDirectories(markers).register(watching, ENTRY_DELETE);
            for (File file : files) {
                File folder = file.isDirectory() ? file : file.getParentFile();
                folder.toPath().register(watching, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
            }
            return watching;
        } catch (IOException e) {
            return null;
        }
    }

    /** Since the last call. */
    boolean mayHaveChanged() {
        return service == null || !isQuiet(service);
    }

    /** Changes are reported in order, so all that came before a change of its own have arrived once that has. */
    private boolean isQuiet(WatchService watching) {
        try {
            Path marker = Path.of(Long.toString(markerCount++));
            Files.delete(Files.createFile(markers.resolve(marker)));
            boolean quiet = true;
            WatchKey key;
            while ((key = watching.poll(MOST_MILLIS_TO_REPORT, TimeUnit.MILLISECONDS)) != null) {
                boolean arrived = key.pollEvents().stream().anyMatch(event -> marker.equals(event.context()));
                key.reset();
                if (!key.watchable().equals(markers)) {
                    quiet = false;
                } else if (arrived) {
                    return quiet;
                }
            }
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }
}
