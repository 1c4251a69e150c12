package inform.compiler.resident;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that this compiler was made from, which tell when a launcher would no longer run the same one. */
final class OwnFiles {
    private final Path idFile;
    private final String id;
    private final List<File> sources = new ArrayList<>();
    private final long built;
    private final FolderWatch watch;
    private boolean stale;

    /** The checkout is "" in an installation. */
    OwnFiles(Path home, String checkout, File scratch) throws IOException {
        idFile = home.resolve("lib/compiler.id");
        id = Files.readString(idFile);
        built = home.resolve("compiler.stamp").toFile().lastModified();
        if (!checkout.isEmpty()) {
            sources.add(new File(checkout, "pom.xml"));
            // The list is written by checkout.sh, with one name in the shell's quotes on each line.
            for (String line : Files.readAllLines(home.resolve("compiler.inputs"))) {
                if (line.startsWith("'")) {
                    String name = line.substring(1, line.lastIndexOf('\'')).replace("'\\''", "'");
                    sources.add(new File(checkout, name));
                }
            }
        }
        watch = new FolderWatch(sources, scratch);
        compareDates();
    }

    boolean wereReplaced() {
        try {
            return !Files.readString(idFile).equals(id);
        } catch (IOException e) {
            return true;
        }
    }

    /** Asking for the dates of a thousand files would take longer than a small rebuild. */
    synchronized boolean needBuilding() {
        if (!sources.isEmpty() && watch.mayHaveChanged()) {
            compareDates();
        }
        return stale;
    }

    /** Is also done now and then, since the system reports nothing that another machine does to a shared disk. */
    synchronized void compareDates() {
        stale = stale || sources.stream().anyMatch(source -> source.lastModified() > built);
    }
}
