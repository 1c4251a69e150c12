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

    /** The checkout is "" in an installation. */
    OwnFiles(Path home, String checkout) throws IOException {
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
    }

    boolean wereReplaced() {
        try {
            return !Files.readString(idFile).equals(id);
        } catch (IOException e) {
            return true;
        }
    }

    boolean needBuilding() {
        for (File source : sources) {
            if (source.lastModified() > built) {
                return true;
            }
        }
        return false;
    }
}
