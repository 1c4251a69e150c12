package inform.compiler;

import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A test's folder, in which {@code @name} in an argument stands for the file of that name. */
record Folder(Path root) {
    static final String HELLO = "[ Main; print \"Hello^\"; ];\n";

    Path write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    byte[] read(String name) throws IOException {
        return Files.readAllBytes(root.resolve(name));
    }

    List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(root)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    List<String> expand(String... arguments) {
        return Stream.of(arguments).map(word -> word.replace("@", root + "/")).toList();
    }

    /** Runs the compiler, and takes the folder's name out of what it prints. */
    Outcome run(String... arguments) {
        Outcome outcome = Toolchain.I6.run(expand(arguments));
        return new Outcome(outcome.status(), outcome.out().replace(root + "/", ""), outcome.err());
    }
}
