package inform.compiler.resident;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The server's folder, named after its process, and the file beside it that tells launchers of that name. */
final class Office {
    private final File folder;
    private final Path pidFile;
    private String status = "";

    Office(File folder) {
        this.folder = folder;
        this.pidFile = folder.toPath().resolveSibling("pid");
    }

    File folder() {
        return folder;
    }

    /** Returns whether launchers can still find this server. */
    boolean isHeld() {
        try {
            return Files.readString(pidFile).strip().equals(folder.getName()) && folder.isDirectory();
        } catch (IOException e) {
            return false;
        }
    }

    /** Shows the watchdog of {@code resident-control.sh} that this process is not hung. */
    void answerProbe() {
        new File(folder, "probe").delete();
    }

    /** Keeps the text of {@code --server-status} in a file, where it can be had even if the server is hung. */
    void showStatus(int served, int running, boolean warming) throws IOException {
        String state = running > 0 ? "compiling" : warming ? "warming up" : "idle";
        String text = "Commands served: " + served + "\nState: " + state + "\nFolder: " + folder.getParent() + "\n";
        if (!text.equals(status)) {
            status = text;
            Path draft = Files.writeString(folder.toPath().resolve("status.new"), text);
            Files.move(draft, draft.resolveSibling("status"), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    void vacate() {
        if (isHeld()) {
            pidFile.toFile().delete();
        }
        ProcessHandle.current().descendants().toList().forEach(ProcessHandle::destroy);
        File[] files = folder.listFiles();
        for (File file : files == null ? new File[0] : files) {
            file.delete();
        }
        folder.delete();
    }
}
