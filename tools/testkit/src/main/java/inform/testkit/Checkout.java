package inform.testkit;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds files in the checkout whose tests are running. */
public final class Checkout {
    private Checkout() {}

    /** The folder that holds the root pom. */
    public static Path root() {
        for (Path folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve("tools/testkit"))) {
                return folder;
            }
        }
        throw new AssertionError("tests must run inside the checkout");
    }

    /** A file in {@code docs/examples}. */
    public static Path example(String name) {
        return root().resolve("docs/examples").resolve(name);
    }
}
