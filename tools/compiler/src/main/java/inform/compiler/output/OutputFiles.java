package inform.compiler.output;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Writes a compile's outputs all or not at all. Each is written under a temporary name beside its
 * destination, and none takes its real name until every one is complete.
 */
public final class OutputFiles implements AutoCloseable {
    private static final List<String> SOURCE_EXTENSIONS = List.of(".inf", ".h", ".i6", ".i6t", ".icl", ".ni");
    private static final int BUFFER_SIZE = 1 << 16;

    private final Collection<String> inputs;
    private final Destinations place;
    private final Set<File> destinations = new HashSet<>();
    private final List<Staged> staged = new ArrayList<>();

    /** Starts with no outputs. The inputs are the paths of the files that must not be replaced. */
    public OutputFiles(Collection<String> inputs, Destinations place) {
        this.place = place;
        this.inputs = inputs;
    }

    /** Writes one output under its temporary name. */
    public void stage(String path, Content content) throws OutputException {
        try {
            File given = place.locate(path);
            if (given.exists() && !given.isFile() && !given.isDirectory()) {
                // A device or pipe, such as /dev/null, must be written to and never replaced.
                write(given, content);
                return;
            }
            File destination = given.getCanonicalFile();
            check(path, destination);
            File temporary = createBeside(destination);
            staged.add(new Staged(path, temporary, destination));
            place.created(temporary);
            write(temporary, content);
        } catch (IOException e) {
            throw new OutputException(path, String.valueOf(e.getMessage()));
        }
    }

    /** Gives every output its real name, in the order in which they were staged. */
    public void commit() throws OutputException {
        if (!place.wantsOutputs()) {
            return;
        }
        for (Staged file : staged) {
            try {
                // The first way loads fewer classes, but on Windows it does not replace a file.
                if (!file.temporary().renameTo(file.destination())) {
                    Files.move(file.temporary().toPath(), file.destination().toPath(), StandardCopyOption.ATOMIC_MOVE);
                }
            } catch (IOException e) {
                throw new OutputException(file.path(), String.valueOf(e.getMessage()));
            }
        }
        staged.clear();
    }

    /** Removes whatever was staged but not committed. */
    @Override
    public void close() {
        for (Staged file : staged) {
            file.temporary().delete();
        }
    }

    private void check(String path, File destination) throws IOException, OutputException {
        if (destination.isDirectory()) {
            throw new OutputException(path, "it is a folder");
        }
        if (!new File(destination, "..").getCanonicalFile().isDirectory()) {
            throw new OutputException(path, "its folder does not exist");
        }
        if (!destinations.add(destination)) {
            throw new OutputException(path, "two outputs have that name");
        }
        if (destination.exists() && isSource(destination)) {
            throw new OutputException(path, "that would replace a source file");
        }
        if (destination.exists() && !destination.canWrite()) {
            throw new OutputException(path, "it is read-only");
        }
    }

    /** The extensions catch {@code i6 *.inf}, which names the second source as the story. */
    private boolean isSource(File destination) throws IOException {
        String name = destination.getName().toLowerCase(Locale.ROOT);
        for (String extension : SOURCE_EXTENSIONS) {
            if (name.endsWith(extension)) {
                return true;
            }
        }
        for (String input : inputs) {
            if (new File(input).getCanonicalFile().equals(destination)) {
                return true;
            }
        }
        return false;
    }

    /** {@link File#createTempFile} would spend longer seeding its random numbers than a small compile takes. */
    private static File createBeside(File destination) throws IOException {
        File temporary;
        do {
            temporary = new File(destination.getParentFile(), ".i6-" + Long.toHexString(System.nanoTime()) + ".tmp");
        } while (!temporary.createNewFile());
        return temporary;
    }

    private static void write(File file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(new FileOutputStream(file), BUFFER_SIZE)) {
            content.writeTo(out);
        }
    }

    private record Staged(String path, File temporary, File destination) {}
}
