package inform.player.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All the files that a story can reach: those directly in the folder that it was given or, with none, files in memory.
 * Symbolic links are never followed.
 */
public final class Folder {
    public static final int LARGEST_FILE = 64 << 20;

    private static final int MOST_FILES_WRITTEN = 1000;
    private static final int LONGEST_NAME = 200;

    private final @Nullable Path root;
    private final Consumer<String> remarks;
    private final Map<String, byte[]> inMemory = new HashMap<>();
    private final Set<String> written = new HashSet<>();

    /** What goes wrong is told to {@code remarks}, since a story says only that it failed. */
    public Folder(@Nullable Path root, Consumer<String> remarks) {
        this.root = root;
        this.remarks = remarks;
    }

    /** Whether this is a name with no folder in it. */
    public boolean accepts(String name) {
        boolean plain = !name.isEmpty()
                && name.length() <= LONGEST_NAME
                && !name.startsWith(".")
                && name.chars().noneMatch(c -> c < ' ' || "/\\:".indexOf(c) >= 0);
        if (!plain) {
            remarks.accept("a story's file needs a plain name, with no folder in it; choose the folder with --files");
        }
        return plain;
    }

    /** Makes a name that the story chose into one that is accepted, as the Glk specification advises. */
    public static String tidy(String name, String suffix) {
        StringBuilder kept = new StringBuilder();
        name.chars()
                .takeWhile(c -> c != '.')
                .filter(c -> !Character.isISOControl(c) && "/\\<>:\"|?*".indexOf(c) < 0)
                .limit(LONGEST_NAME / 2)
                .forEach(c -> kept.append((char) c));
        return (kept.isEmpty() ? "null" : kept) + suffix;
    }

    public Optional<byte[]> read(String name) {
        if (root == null || !accepts(name)) {
            return Optional.ofNullable(inMemory.get(name));
        }
        try {
            Path file = root.resolve(name);
            boolean fit = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.size(file) <= LARGEST_FILE;
            return fit ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    public boolean write(String name, byte[] contents) {
        if (!accepts(name) || !written.contains(name) && written.size() >= MOST_FILES_WRITTEN) {
            return false;
        }
        if (root == null && written.isEmpty()) {
            remarks.accept(name + " will last only as long as this play; to keep files, give --files FOLDER");
        }
        written.add(name);
        if (root == null) {
            inMemory.put(name, contents);
            return true;
        }
        try {
            replace(root.resolve(name), contents);
            return true;
        } catch (IOException | InvalidPathException e) {
            remarks.accept("cannot write " + name + " in " + root);
            return false;
        }
    }

    public void delete(String name) {
        inMemory.remove(name);
        try {
            if (root != null && read(name).isPresent()) {
                Files.delete(root.resolve(name));
            }
        } catch (IOException e) {
            remarks.accept("cannot delete " + name + " in " + root);
        }
    }

    /** Writes a file whole or not at all. A link of that name is replaced, not followed. */
    public static void replace(Path file, byte[] contents) throws IOException {
        Path draft = file.resolveSibling(".i6-run-" + Long.toHexString(new Random().nextLong()));
        try {
            Files.write(draft, contents, StandardOpenOption.CREATE_NEW);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
